import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-own-css-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group>
      <div tkTabList tkTabIndicator aria-label="Billing period">
        <button tkTabTrigger>Monthly</button>
        <button tkTabTrigger>Yearly</button>
        <button tkTabTrigger>For good</button>
      </div>
      <p tkTabPanel>€8 a month. Cancel at any time.</p>
      <p tkTabPanel>€80 a year, so two months are free.</p>
      <p tkTabPanel>€240, once.</p>
    </tk-tab-group>
  `,
  styles: `
    [tkTabList] {
      position: relative;
      display: flex;
    }
    [tkTabTrigger] {
      padding: 0.5rem 0.9rem;
      border: 0;
      border-radius: 2rem;
      background: none;
      color: inherit;
      font: inherit;
    }
    [data-indicator]::before {
      content: '';
      position: absolute;
      top: var(--tk-indicator-y);
      left: var(--tk-indicator-x);
      width: var(--tk-indicator-width);
      height: var(--tk-indicator-height);
      box-sizing: border-box;
      border: 2px solid #0d9488;
      border-radius: 2rem;
      pointer-events: none;
    }
    @media (prefers-reduced-motion: no-preference) {
      [data-indicator='sliding']::before {
        transition: 200ms;
      }
    }
  `,
})
export class OwnCssExample {}
