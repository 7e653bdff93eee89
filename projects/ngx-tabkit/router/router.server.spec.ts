import { Component, inject, PendingTasks, signal } from '@angular/core';
import { NavigationEnd, provideRouter, Router, RouterLink } from '@angular/router';
import { TabsModule } from 'ngx-tabkit';
import { TabFragment, TabQueryParam, TabRoutes } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { filter, firstValueFrom } from 'rxjs';
import { renderOnServer } from '../test/render-on-server';

it('renders the tabs of a deep link on the server', async () => {
  const tabs = (directive) => `<tk-tabs aria-label="Letters" ${directive}>
    <tk-tab label="A"><ng-template tkTabContent>First</ng-template></tk-tab>
    <tk-tab label="B" value="b"><ng-template tkTabContent>Second</ng-template></tk-tab>
  </tk-tabs>`;
  const { texts } = await renderOnServer(
    `${tabs('tkTabQueryParam="tab"')}${tabs('tkTabFragment')}
    <tk-tab-group tkTabRoutes>
      <div tkTabList aria-label="Animals">
        <a tkTabTrigger routerLink="/cats">Cats</a><a tkTabTrigger routerLink="/dogs">Dogs</a>
      </div>
      <div tkTabPanel shared></div>
    </tk-tab-group>`,
    {
      url: '/dogs?tab=b#b',
      imports: [StyledTabsModule, TabFragment, TabQueryParam, TabRoutes, RouterLink],
      providers: [provideRouter([{ path: '**', children: [] }])],
    },
  );

  expect(texts('[aria-selected="true"]')).toEqual(['B', 'B', 'Dogs']);
  expect(texts('tk-tab')).toEqual(['', 'Second', '', 'Second']);
});

it('opens the route tab whose link comes to match the URL on the server', async () => {
  @Component({
    selector: 'app-user',
    imports: [TabsModule, TabRoutes, RouterLink],
    template: `<tk-tab-group tkTabRoutes>
      <div tkTabList aria-label="User">
        <a tkTabTrigger routerLink="/2">All</a>
        <a tkTabTrigger [routerLink]="['/', id(), 'b']">B</a>
      </div>
      <div tkTabPanel shared></div>
    </tk-tab-group>`,
  })
  class User {
    id = signal(1);
    constructor() {
      const ended = firstValueFrom(
        inject(Router).events.pipe(filter((event) => event instanceof NavigationEnd)),
      );
      inject(PendingTasks).run(async () => {
        await ended;
        await new Promise((resolve) => setTimeout(resolve, 50));
        this.id.set(2);
      });
    }
  }
  const { texts } = await renderOnServer('<app-user />', {
    url: '/2/b',
    imports: [User],
    providers: [provideRouter([{ path: '**', children: [] }])],
  });

  expect(texts('[aria-selected="true"]')).toEqual(['B']);
});
