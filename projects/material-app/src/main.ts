import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet, withComponentInputBinding } from '@angular/router';
import { Handlers } from './handlers';
import { Indexes } from './indexes';
import { Layout } from './layout/layout';
import { LayoutModule } from './layout/layout-module';
import { Account } from './looks/account';
import { Looks } from './looks/looks';
import { Nav, Page } from './nav';
import { Stays } from './stays';

@Component({
  selector: 'app-root',
  imports: [LayoutModule, RouterOutlet],
  template: '<router-outlet />',
})
class App {}

bootstrapApplication(App, {
  providers: [
    provideRouter(
      [
        { path: 'account', component: Account },
        { path: 'looks', component: Looks },
        { path: 'handlers', component: Handlers },
        { path: 'indexes', component: Indexes },
        { path: 'layout', component: Layout },
        { path: 'nav', component: Nav, children: [{ path: ':name', component: Page }] },
        { path: 'stays', component: Stays },
      ],
      withComponentInputBinding(),
    ),
  ],
});
