import { NgModule } from '@angular/core';
import { TabLink } from './tab-link';
import { TabNav } from './tab-nav';

/** `tk-tab-nav` and `tkTabLink`, for an NgModule or as one standalone import. */
@NgModule({ imports: [TabNav, TabLink], exports: [TabNav, TabLink] })
export class TabNavModule {}
