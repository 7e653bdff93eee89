import { provideRouter, RouterLink, RouterLinkActive } from '@angular/router';
import { TabNavModule } from 'ngx-tabkit/nav';
import { renderOnServer } from '../test/render-on-server';

it.each(['', 'routerLinkActive="on"'])("renders the URL's link as current %s", async (extra) => {
  const { texts } = await renderOnServer(
    `<tk-tab-nav aria-label="Zoo">
      <a tkTabLink routerLink="/cats" ${extra}>Cats</a><a tkTabLink routerLink="/dogs" ${extra}>Dogs</a>
    </tk-tab-nav>`,
    {
      imports: [TabNavModule, RouterLink, RouterLinkActive],
      providers: [provideRouter([{ path: '**', children: [] }])],
      url: '/dogs/pug',
    },
  );
  expect(texts('[aria-current="page"][data-selected]')).toEqual(['Dogs']);
});

it('renders the bound link as current without a router', async () => {
  const { texts } = await renderOnServer(
    `<tk-tab-nav aria-label="Zoo">
      <a tkTabLink href="/cats" selected>Cats</a><a tkTabLink disabled>Dogs</a>
    </tk-tab-nav>`,
    { imports: [TabNavModule] },
  );
  expect(texts('[aria-current="page"]')).toEqual(['Cats']);
  expect(texts('[role="link"][aria-disabled="true"][tabindex="-1"]')).toEqual(['Dogs']);
});
