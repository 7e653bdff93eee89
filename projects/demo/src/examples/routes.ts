import { Component } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { TabsModule } from 'ngx-tabkit';
import { TabRoutes } from 'ngx-tabkit/router';

@Component({
  selector: 'app-routes-example',
  imports: [TabsModule, TabRoutes, RouterLink, RouterOutlet],
  template: `
    <tk-tab-group class="tk-theme" tkTabRoutes>
      <div tkTabList aria-label="Mail">
        <a tkTabTrigger routerLink=".">Inbox</a>
        <a tkTabTrigger routerLink="sent">Sent</a>
      </div>
      <div tkTabPanel shared><router-outlet /></div>
    </tk-tab-group>
  `,
})
export class RoutesExample {}

@Component({ selector: 'app-inbox', template: 'Two unread messages.' })
class Inbox {}

@Component({ selector: 'app-sent', template: 'You last wrote on Monday.' })
class Sent {}

// The children of the route that shows the tabs.
export const routes: Routes = [
  { path: '', component: Inbox },
  { path: 'sent', component: Sent },
];
