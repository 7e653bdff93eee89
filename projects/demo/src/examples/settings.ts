import { Component } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { TabNavModule } from 'ngx-tabkit/nav';

@Component({
  selector: 'app-settings-example',
  imports: [TabNavModule, RouterLink, RouterOutlet],
  template: `
    <h3>Settings</h3>
    <p>For the Orchard workspace. Only its owner can open Billing.</p>
    <tk-tab-nav aria-label="Settings">
      <a tkTabLink routerLink=".">General</a>
      <a tkTabLink routerLink="notifications">Notifications</a>
      <a tkTabLink routerLink="members">Members</a>
      <a tkTabLink routerLink="billing" [disabled]="!isOwner">Billing</a>
    </tk-tab-nav>
    <div class="page"><router-outlet /></div>
  `,
  styles: `
    :host {
      display: block;
      max-width: 36rem;
      margin-inline: auto;
    }
    h3 {
      margin: 0;
      font-size: 1.5rem;
    }
    p {
      margin-block: 0 0.75rem;
      color: var(--muted);
    }
    .page {
      min-height: 13rem;
      padding-top: 0.5rem;
    }
  `,
})
export class SettingsExample {
  protected readonly isOwner = false;
}

@Component({
  selector: 'app-general-settings',
  template: `
    <label class="setting">Name <input class="field" value="Orchard" /></label>
    <label class="setting">Website <input class="field" value="orchard.example" /></label>
    <label class="setting">
      Currency
      <select class="field">
        <option>Euro</option>
        <option>Pound sterling</option>
      </select>
    </label>
  `,
})
class General {}

@Component({
  selector: 'app-notification-settings',
  template: `
    <label class="setting">An order comes in <input type="checkbox" checked /></label>
    <label class="setting">Stock runs low <input type="checkbox" checked /></label>
    <label class="setting">Weekly summary <input type="checkbox" /></label>
  `,
})
class Notifications {}

@Component({
  selector: 'app-member-settings',
  template: `
    <div class="setting">office&#64;orchard.example <small>Owner</small></div>
    <div class="setting">shop&#64;orchard.example <small>You</small></div>
    <div class="setting">barn&#64;orchard.example <small>Invited</small></div>
  `,
})
class Members {}

// The children of the route that shows the settings.
export const routes: Routes = [
  { path: '', component: General },
  { path: 'notifications', component: Notifications },
  { path: 'members', component: Members },
];
