import { Component, ViewEncapsulation } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-bootstrap-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="card card-body text-body" data-bs-theme="light">
      <ul tkTabList class="nav nav-tabs mb-3" aria-label="Shop">
        @for (name of names; track name) {
          <li class="nav-item" role="presentation">
            <button
              #tab="tkTabTrigger"
              tkTabTrigger
              class="nav-link"
              [class.active]="tab.selected()"
            >
              {{ name }}
            </button>
          </li>
        }
      </ul>
      <div tkTabPanel>A wool blanket, 140 by 200 cm, woven in Wales.</div>
      <div tkTabPanel>4.8 out of 5, from 63 reviews.</div>
      <div tkTabPanel>Free, within three working days.</div>
    </tk-tab-group>
  `,
  // The shadow root only keeps Bootstrap's styles from the rest of this page.
  encapsulation: ViewEncapsulation.ShadowDom,
  styleUrl: '../../../../node_modules/bootstrap/dist/css/bootstrap.min.css',
})
export class BootstrapExample {
  protected readonly names = ['Details', 'Reviews', 'Shipping'];
}
