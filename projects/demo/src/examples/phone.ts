import { Component } from '@angular/core';
import { TabMenu } from 'ngx-tabkit/menu';
import { StyledTabsModule } from 'ngx-tabkit/styled';

const SECTIONS = ['Top', 'World', 'Business', 'Science', 'Culture', 'Sport', 'Travel', 'Food'];

@Component({
  selector: 'app-phone-example',
  imports: [StyledTabsModule, TabMenu],
  template: `
    <tk-tabs aria-label="News" [items]="sections" [selectedIndex]="3">
      <tk-tab-menu />
    </tk-tabs>
  `,
  styles: 'tk-tabs { max-width: 22rem; }',
})
export class PhoneExample {
  protected readonly sections = SECTIONS.map((label) => ({
    label,
    content: `Today's stories in ${label}.`,
  }));
}
