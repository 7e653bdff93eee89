import * as aria from '@angular/aria/tabs';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  NgZone,
  provideZoneChangeDetection,
} from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { NgbNavModule } from '@ng-bootstrap/ng-bootstrap/nav';
import { BrnTabs, BrnTabsContent, BrnTabsList, BrnTabsTrigger } from '@spartan-ng/brain/tabs';
import { TabsModule } from 'ngx-tabkit';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';
import { HeavyTable, version } from '../heavy-table';

const query = new URLSearchParams(location.search);

/**
 * Heavy panels in the library that `?library=` names, each keeping its panels. `&zone` adds zone.js, and
 * with `&fill` the panels scroll in place of the page.
 */
@Component({
  selector: 'app-root',
  imports: [
    HeavyTable,
    TabsModule,
    StyledTabsModule,
    MatTabsModule,
    NgbNavModule,
    [aria.Tab, aria.TabContent, aria.TabList, aria.TabPanel, aria.Tabs],
    [BrnTabs, BrnTabsContent, BrnTabsList, BrnTabsTrigger],
  ],
  changeDetection: ChangeDetectionStrategy.Eager,
  templateUrl: './heavy.html',
  // Aria marks closed panels as inert, and ng-bootstrap leaves hiding them to Bootstrap's style sheet.
  styles: `
    [inert],
    :host ::ng-deep .tab-pane:not(.active) {
      display: none;
    }
    :host(.fill) :is(tk-tabs, mat-tab-group) {
      height: 650px;
    }
    :host(.fill) ::ng-deep div[role='tabpanel'] {
      height: 600px;
      overflow: auto;
    }
  `,
  host: { '[class.fill]': 'fill' },
})
class Page {
  protected readonly groups = groups;
  protected readonly library = query.get('library');

  protected readonly fill = query.has('fill');

  constructor() {
    const zone = inject(NgZone);
    Object.assign(window, {
      heavy: { update: () => version.update((now) => now + 1), check: () => zone.run(() => 0) },
    });
  }
}

if (query.has('zone')) {
  void import('zone.js').then(() => start(Page, [provideZoneChangeDetection()]));
} else {
  void start(Page);
}
