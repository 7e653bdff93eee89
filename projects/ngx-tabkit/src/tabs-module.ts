import { NgModule } from '@angular/core';
import { TabContent } from './core/tab-content';
import { TabGroup, TabGroupDirective } from './core/tab-group';
import { TabList } from './core/tab-list';
import { TabPanel } from './core/tab-panel';
import { TabTrigger } from './core/tab-trigger';
import { TabClosable, TabCloseIcon } from './extras/tab-closable';
import { TabIndicator } from './extras/tab-indicator';
import { TabPrintAll } from './extras/tab-print-all';
import { TabReveal } from './extras/tab-reveal';
import { TabScrollButton } from './extras/tab-scroll-button';
import { TabScroller } from './extras/tab-scroller';

const DIRECTIVES = [
  TabGroup,
  TabGroupDirective,
  TabList,
  TabTrigger,
  TabPanel,
  TabContent,
  TabReveal,
  TabPrintAll,
  TabClosable,
  TabCloseIcon,
  TabScroller,
  TabScrollButton,
  TabIndicator,
];

/** Every directive of `ngx-tabkit`, for an NgModule or as a single import. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class TabsModule {}
