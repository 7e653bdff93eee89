import { NgModule } from '@angular/core';
import { TabAnnounce } from './extras/announce/tab-announce';
import { TabClosable, TabCloseIcon } from './extras/close/tab-closable';
import { TabFreeze } from './extras/freeze/tab-freeze';
import { TabPreload } from './extras/preload/tab-preload';
import { TabPrintAll } from './extras/print/tab-print-all';
import { TabRemember } from './extras/remember/tab-remember';
import { TabReveal } from './extras/reveal/tab-reveal';
import { TabSameHeight } from './extras/same-height/tab-same-height';
import { TabIndicator } from './extras/scroll/tab-indicator';
import { TabScrollButton } from './extras/scroll/tab-scroll-button';
import { TabScroller } from './extras/scroll/tab-scroller';
import { TabGroupDirective, TabPanel, TabTrigger } from './parts/group-trigger-panel';
import { TabContent } from './parts/tab-content';
import { TabGroup } from './parts/tab-group';
import { TabList } from './parts/tab-list';

const DIRECTIVES = [
  TabGroup,
  TabGroupDirective,
  TabList,
  TabTrigger,
  TabPanel,
  TabContent,
  TabAnnounce,
  TabFreeze,
  TabPreload,
  TabSameHeight,
  TabRemember,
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
