import { Component, signal } from '@angular/core';
import { TabNavModule } from 'ngx-tabkit/nav';

@Component({
  selector: 'app-nav-example',
  imports: [TabNavModule],
  template: `
    <tk-tab-nav aria-label="Orders">
      @for (name of filters; track name) {
        <button tkTabLink [selected]="name === filter()" (click)="filter.set(name)">
          {{ name }}
        </button>
      }
      <button tkTabLink disabled>Archived</button>
    </tk-tab-nav>
    <p>{{ filter() }} orders are listed here.</p>
  `,
})
export class NavExample {
  protected readonly filters = ['Open', 'Shipped', 'Returned'];
  protected readonly filter = signal('Open');
}
