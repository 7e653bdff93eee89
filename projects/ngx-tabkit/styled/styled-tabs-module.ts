import { NgModule } from '@angular/core';
import { TabContent } from 'ngx-tabkit';
import { Tab, TabLabel } from './tab';
import { Tabs } from './tabs';

const DIRECTIVES = [Tabs, Tab, TabLabel, TabContent];

/** The ready-made tabs with `tkTabContent`, for an NgModule or as a single import. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class StyledTabsModule {}
