import { provideRouter, RouterLink } from '@angular/router';
import { TabFragment, TabQueryParam, TabRoutes } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';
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
