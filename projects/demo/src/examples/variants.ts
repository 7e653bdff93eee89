import { Component } from '@angular/core';
import { StyledTabsModule, type TabItem } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-variants-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Contained" variant="contained" [items]="forecast" />
    <tk-tabs aria-label="Centred" align="center" [items]="forecast" />
    <tk-tabs aria-label="Stretched" variant="contained" align="stretch" [items]="forecast" />
    <tk-tabs aria-label="Vertical" orientation="vertical" [items]="forecast" />
  `,
})
export class VariantsExample {
  protected readonly forecast: TabItem[] = [
    { icon: '☀', label: 'Today', content: 'Clear all day, up to 21 °C.' },
    { icon: '☁', label: 'Friday', content: 'Clouds from noon, up to 18 °C.' },
    { icon: '☂', label: 'Weekend', content: 'Showers on both days, up to 15 °C.' },
  ];
}
