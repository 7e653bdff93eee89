import { Component, contentChildren, input } from '@angular/core';
import { TabGroupDirective, TabList, TabPanel, TabTrigger } from 'ngx-tabkit';

@Component({
  selector: 'ds-tab',
  hostDirectives: [TabPanel],
  template: '<ng-content />',
  styles: ':host { display: block; }',
})
export class DsTab {
  readonly label = input.required<string>();
}

@Component({
  selector: 'ds-tabs',
  imports: [TabList, TabTrigger],
  hostDirectives: [
    { directive: TabGroupDirective, inputs: ['selectedIndex'], outputs: ['selectedIndexChange'] },
  ],
  host: { class: 'tk-theme', style: 'display: block' },
  template: `
    <div tkTabList [attr.aria-label]="label()">
      @for (tab of tabs(); track tab) {
        <button tkTabTrigger>{{ tab.label() }}</button>
      }
    </div>
    <ng-content />
  `,
})
export class DsTabs {
  readonly label = input.required<string>();
  protected readonly tabs = contentChildren(DsTab);
}

@Component({
  selector: 'app-wrapper-example',
  imports: [DsTab, DsTabs],
  template: `
    <ds-tabs label="Product" [(selectedIndex)]="index">
      <ds-tab label="Overview">A desk lamp of brushed steel.</ds-tab>
      <ds-tab label="Reviews">Four stars, from 212 buyers.</ds-tab>
    </ds-tabs>
  `,
})
export class WrapperExample {
  protected index = 0;
}
