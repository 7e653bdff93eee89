import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-reveal-example',
  imports: [TabsModule, RouterLink],
  template: `
    <tk-tab-group class="tk-theme" tkTabReveal>
      <div tkTabList aria-label="Kettle">
        <button tkTabTrigger>Overview</button>
        <button tkTabTrigger>Care</button>
        <button tkTabTrigger>Warranty</button>
      </div>
      <div tkTabPanel>Boils a litre in three minutes.</div>
      <div tkTabPanel>Remove limescale once a month with citric acid.</div>
      <div tkTabPanel>
        Covered for two years.
        <p id="returns">You can return it within 30 days.</p>
      </div>
    </tk-tab-group>
    <p>
      Search this page for “citric”, or read about <a routerLink="." fragment="returns">returns</a>.
    </p>
  `,
})
export class RevealExample {}
