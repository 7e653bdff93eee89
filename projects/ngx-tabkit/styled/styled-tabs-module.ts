import { NgModule } from '@angular/core';
import { TabClosable, TabCloseIcon, TabContent, TabTrigger } from 'ngx-tabkit';
import { Tab } from './tab';
import { TabHeader, TabLabel } from './tab-templates';
import { Tabs } from './tabs';

const DIRECTIVES = [
  Tabs,
  Tab,
  TabLabel,
  TabHeader,
  TabContent,
  TabTrigger,
  TabClosable,
  TabCloseIcon,
];

/** The ready-made tabs and the directives that go in them, for an NgModule or as a single import. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class StyledTabsModule {}
