// Copied into fresh apps by scripts/check-package.ts. It uses every entry point, and it is also the
// type test: each binding here must compile under `strictTemplates`.
import { Component, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { type TabChange, type TabGuard, TabsModule } from 'ngx-tabkit';
import { TabMenu } from 'ngx-tabkit/menu';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { TabNavModule } from 'ngx-tabkit/nav';
import { TabReorder } from 'ngx-tabkit/reorder';
import { TabQueryParam } from 'ngx-tabkit/router';
import { StyledTabsModule, type TabItem } from 'ngx-tabkit/styled';
import { TabGroupHarness } from 'ngx-tabkit/testing';

type Pet = 'cat' | 'dog';

enum Size {
  Small,
  Large,
}

interface Chat extends TabItem<Pet> {
  readonly unread: number;
}

@Component({
  selector: 'app-everything',
  imports: [
    RouterLink,
    TabsModule,
    StyledTabsModule,
    TabMenu,
    TabNavModule,
    TabReorder,
    TabQueryParam,
    TabSlide,
    TabSwipe,
  ],
  template: `
    <tk-tabs
      aria-label="Pets"
      tkTabQueryParam="pet"
      tkTabReveal
      tkTabPreload="idle"
      tkTabSameHeight
      tkTabSlide
      tkTabSwipe
      [items]="chats"
      [(selectedValue)]="pet"
      [canChange]="guard"
      (selectionChange)="note($event)"
      (itemClose)="unread = $event.unread"
    >
      <tk-tab-menu />
    </tk-tabs>
    <output>{{ pet }}</output>

    <div tkTabGroup class="tk-theme" wrap [(selectedValue)]="size" [(selectedIndex)]="index">
      <div tkTabList aria-label="Sizes" tkTabReorder (tabReorder)="index.set($event.to)">
        <button tkTabTrigger [value]="sizes.Small" disabled>Small</button>
        <button tkTabTrigger [value]="sizes.Large">Large</button>
      </div>
      <div tkTabPanel shared>{{ harness }}</div>
    </div>

    <tk-tab-nav aria-label="Pages" variant="contained" orientation="vertical">
      <a tkTabLink href="#cat" selected>Cat page</a>
      <button tkTabLink [selected]="nobody" disabled>Dog page</button>
    </tk-tab-nav>

    <tk-tab-nav aria-label="Routes">
      @for (chat of chats; track chat) {
        <a tkTabLink routerLink="/" [queryParams]="{ pet: chat.value }">{{ chat.label }} route</a>
      }
    </tk-tab-nav>

    <tk-tab-group [(selectedValue)]="pet" />
    <tk-tab-group [(selectedValue)]="petSignal" (selectionChange)="note($event)" />
    <tk-tab-group [(selectedValue)]="owner" />
    <tk-tab-group [(selectedValue)]="nobody" [canChange]="null" />
    <tk-tabs aria-label="Empty" [(selectedValue)]="petSignal" [(selectedIndex)]="unread" />
  `,
})
export class Everything {
  protected readonly sizes = Size;
  protected readonly harness = TabGroupHarness.hostSelector;
  protected readonly chats: Chat[] = [
    { label: 'Cat', value: 'cat', content: 'Miaow', unread: 0 },
    { label: 'Dog', value: 'dog', content: 'Woof', unread: 2 },
  ];
  protected readonly guard: TabGuard<Pet> = ({ value }) => value !== undefined;
  protected readonly petSignal = signal<Pet>('cat');
  protected readonly index = signal(0);
  protected pet: Pet = 'cat';
  protected size: Size = Size.Large;
  protected owner = { id: 1 };
  protected nobody: Pet | null = null;
  protected unread = 0;

  protected note(change: TabChange<Pet>): void {
    this.unread = change.index;
  }
}
