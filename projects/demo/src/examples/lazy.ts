import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-lazy-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme">
      <div tkTabList aria-label="Notebook">
        <button tkTabTrigger>About</button>
        <button tkTabTrigger>Notes</button>
        <button tkTabTrigger>Scratch</button>
      </div>
      <div tkTabPanel>The other two panels are empty until you open them.</div>
      <div tkTabPanel>
        <ng-template tkTabContent>
          <label>Kept when you leave <input class="field" /></label>
        </ng-template>
      </div>
      <div tkTabPanel>
        <ng-template tkTabContent [keepAlive]="false">
          <label>Gone when you leave <input class="field" /></label>
        </ng-template>
      </div>
    </tk-tab-group>
  `,
})
export class LazyExample {}
