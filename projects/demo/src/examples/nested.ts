import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-nested-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme">
      <div tkTabList aria-label="Menu">
        <button tkTabTrigger>Food</button>
        <button tkTabTrigger>Drinks</button>
      </div>
      <div tkTabPanel>
        <tk-tab-group class="tk-theme" data-variant="contained">
          <div tkTabList aria-label="Courses">
            <button tkTabTrigger>Starters</button>
            <button tkTabTrigger>Mains</button>
          </div>
          <div tkTabPanel>Leek soup, or beetroot with goat's cheese.</div>
          <div tkTabPanel>Mushroom risotto, or trout with almonds.</div>
        </tk-tab-group>
      </div>
      <div tkTabPanel>Cider from the valley, elderflower soda and coffee.</div>
    </tk-tab-group>
  `,
})
export class NestedExample {}
