import { Component, inject, InjectionToken, type OnInit, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { screen } from '@testing-library/angular';
import { provideTabsLabels } from 'ngx-tabkit';
import { DocumentTabs, injectTabDocument, TabDocumentLabel } from 'ngx-tabkit/documents';
import { EMPTY, of } from 'rxjs';
import { expectAccessible, renderApp, tab, text } from '../test/render';
import {
  HOME,
  life,
  PAGES,
  Probe,
  probe,
  renderDocuments,
  selected,
  shown,
  titles,
} from '../test/render-documents';

const names = () => [...life.alive].map(({ name }) => name);
const guarded = (guards: object) => [
  PAGES[0],
  PAGES[1],
  { path: 'about', component: Probe, ...guards },
];

afterEach(() => jest.restoreAllMocks());

describe('closing', () => {
  it('goes to the next tab, else the previous, and destroys the page with its children', async () => {
    const { click, close, go, url } = await renderDocuments();
    await go('/about', '/orders/1/items', '/orders');
    await click('/orders/1');
    await close('/orders/1');
    expect([url(), names()]).toEqual(['/orders', ['/', '/about', '/orders']]);
    await close('Orders');
    expect([url(), titles()]).toEqual(['/about', ['Home', '/about']]);
  });

  it('does nothing if the way to the neighbour is refused', async () => {
    const { act, documents, go } = await renderDocuments({
      pages: guarded({ canDeactivate: [(page) => !(page instanceof Probe)] }),
    });
    await go('/about');
    const { result } = await act(() => documents.selected().close());
    expect([await result, selected(), shown()]).toEqual([false, '/about', ['/about']]);
  });

  it.each([
    ['the home tab', { home: HOME }, 'Home'],
    ['the last tab', {}, '/'],
  ])('spares %s', async (_, options, title) => {
    const { act, close, documents } = await renderDocuments({ options });
    await close(title);
    const { result } = await act(() => documents.selected().close());
    expect([await result, titles()]).toEqual([false, [title]]);
  });

  it.each([
    ['Close', ['Home', '/about', '/orders/1'], '/orders/1'],
    ['Close others', ['Home', 'Orders'], 'Orders'],
    ['Close to the right', ['Home', '/about', 'Orders'], 'Orders'],
  ])('by "%s" in the context menu', async (item, left, title) => {
    const { choose, go } = await renderDocuments();
    await go('/about', '/orders', '/orders/1');
    await choose('Orders', item);
    expect([titles(), selected()]).toEqual([left, title]);
  });
});

describe('a dirty page', () => {
  const WAYS = {
    Delete: (app) => app.close('/about'),
    'close()': (app) => app.act(() => probe('/about').document.close()),
    'reload()': (app) => app.act(() => probe('/about').document.reload()),
    Reload: (app) => app.choose('/about', 'Reload'),
    'Close others': (app) => app.choose('Home', 'Close others'),
    'Close to the right': (app) => app.choose('Home', 'Close to the right'),
  };

  describe.each(['/about', '/orders'])('while %s is shown', (url) => {
    it.each(Object.entries(WAYS))('goes by %s only if the user agrees', async (_, way) => {
      const confirm = jest.spyOn(window, 'confirm').mockReturnValue(false);
      const app = await renderDocuments();
      await app.go('/about', url);
      const page = probe('/about');
      await app.act(() => page.document.dirty.set(true));

      await way(app);
      expect([life.alive.has(page), confirm.mock.calls]).toEqual([
        true,
        [['/about has unsaved changes. Discard them?']],
      ]);
      confirm.mockReturnValue(true);
      await way(app);
      expect([life.alive.has(page), page.document.dirty()]).toEqual([false, false]);
    });
  });

  it.each([
    [() => of(inject(ANSWER)), true, 0],
    [async () => true, true, 0],
    [async () => undefined, false, 0],
    [() => EMPTY, false, 0],
    [() => Promise.reject(new Error('No')), false, 1],
  ])(
    'is put to confirmClose, which answers as a guard does (%#)',
    async (confirmClose, isClosed, errorCount) => {
      const { act, close, errors, go } = await renderDocuments({
        options: { home: HOME, confirmClose },
      });
      await go('/about');
      await act(() => probe('/about').document.dirty.set(true));
      await close('/about');
      expect([!probe('/about'), errors.length]).toEqual([isClosed, errorCount]);
    },
  );

  it('is asked about once, however often the user presses Delete', async () => {
    const confirmClose = jest.fn(() => new Promise<boolean>(() => undefined));
    const { act, close, go } = await renderDocuments({ options: { home: HOME, confirmClose } });
    await go('/about');
    await act(() => probe('/about').document.dirty.set(true));
    await close('/about');
    await close('/about');
    expect(confirmClose).toHaveBeenCalledTimes(1);
  });

  it('has a mark that is seen and heard, and makes leaving the site ask', async () => {
    const { act, go } = await renderDocuments();
    const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    await go('/about');
    for (const isDirty of [true, false]) {
      await act(() => probe('/about').document.dirty.set(isDirty));
      const description = tab('/about').getAttribute('aria-description');
      expect([
        asks(),
        description.startsWith('Unsaved changes.'),
        tab('/about').hasAttribute('data-dirty'),
      ]).toEqual([isDirty, isDirty, isDirty]);
      await expectAccessible();
    }
  });

  it('outlives maxAlive, which takes the least recently shown of the others', async () => {
    const { act, click, go } = await renderDocuments({
      options: { maxAlive: 3 },
      url: '/orders/1',
    });
    await act(() => probe('/orders/1').document.dirty.set(true));
    await go('/orders/2/items', '/orders/3', '/orders/2/items', '/orders/4');
    expect(names()).toEqual(['/orders/1', '/orders/2', '/orders/2/items', '/orders/4']);
    await click('/orders/3');
    expect([titles().length, names()]).toEqual([4, ['/orders/1', '/orders/4', '/orders/3']]);
  });
});

const ANSWER = new InjectionToken('Answer', { factory: () => true });

describe('guards', () => {
  it('keep a kept page from being shown', async () => {
    let isAllowed = true;
    const { click, go, url } = await renderDocuments({
      pages: guarded({ canActivate: [() => isAllowed] }),
    });
    await go('/about', '/');
    isAllowed = false;
    await click('/about');
    expect([url(), selected(), shown()]).toEqual(['/', 'Home', ['/']]);
  });

  it('can be outwaited by going back to the selected tab', async () => {
    let answer: unknown = true;
    let allow;
    const { act, click, go, url } = await renderDocuments({
      pages: guarded({ canActivate: [() => answer] }),
    });
    await go('/about', '/');
    answer = new Promise((resolve) => (allow = resolve));
    await click('/about');
    expect(tab('/about')).toHaveAttribute('data-pending');
    await click('Home');
    await act(() => allow(true));
    expect([url(), selected()]).toEqual(['/', 'Home']);
  });
});

describe('a page that throws', () => {
  const fail = () => {
    throw new Error('Broken');
  };
  @Component({ selector: 'app-a', template: '' })
  class InConstructor {
    value = fail();
  }
  @Component({ selector: 'app-b', template: '' })
  class InHook implements OnInit {
    ngOnInit() {
      fail();
    }
  }
  @Component({ selector: 'app-c', template: '{{ fail() }}' })
  class InTemplate {
    fail = fail;
  }

  describe.each(['/about', '/broken', '/orders/1/broken'])(
    'in an app that starts at %s',
    (start) => {
      it.each([InConstructor, InHook, InTemplate])(
        'leaves the other tabs working: %p',
        async (component) => {
          const broken = { path: 'broken', component };
          const pages = [broken, { ...PAGES[2], children: [broken] }, ...PAGES];
          const { click, documents, errors, go, url } = await renderDocuments({
            pages,
            url: start,
          });
          await go('/about');
          const about = probe('/about');

          for (const to of ['/broken', '/orders/1/broken']) {
            errors.length = 0;
            await go(to);
            expect(documents.selected().url()).toBe(url());
            await click('Home');
            expect(shown()).toEqual(['/']);
            await click('/about');
            expect([shown(), probe('/about')]).toEqual([['/about'], about]);
            expect(errors.length).toBeLessThan(2);
          }
        },
      );
    },
  );
});

describe('the bar', () => {
  it('shows a title as text, and keeps the one that a page has set', async () => {
    const { act, go } = await renderDocuments();
    await go('/orders');
    await act(() => probe('/orders').document.title.set('<b>Mine</b>'));
    await go('/', '/orders');
    expect(selected()).toBe('<b>Mine</b>');
  });

  it('only moves focus on an arrow, and navigates on Enter', async () => {
    const { go, press, url } = await renderDocuments();
    await go('/about');
    tab('/about').focus();
    await press('{ArrowLeft}');
    expect([url(), text(document.activeElement)]).toEqual(['/about', 'Home']);
    await press('{Enter}');
    expect(url()).toBe('/');
  });

  it('moves a tab and no page, and nothing before the home tab', async () => {
    const { click, go, press } = await renderDocuments();
    await go('/about', '/orders');
    const panels = [...document.querySelectorAll('tk-tab')];
    tab('Orders').focus();
    await press('{Shift>}{ArrowLeft}{/Shift}');
    await press('{Shift>}{ArrowLeft}{/Shift}');
    expect([titles(), [...document.querySelectorAll('tk-tab')]]).toEqual([
      ['Home', 'Orders', '/about'],
      panels,
    ]);
    expect(shown()).toEqual(['/orders']);
    await click('/about');
    expect(shown()).toEqual(['/about']);
  });

  it('has slots, a template for labels, and translated texts', async () => {
    const reloadTab = signal('Neu laden');
    const { act, press } = await renderDocuments({
      template: `<tk-document-tabs [attr.aria-label]="'Seiten'">
        <ng-template tkTabDocumentLabel let-document>[{{ document.title() }}]</ng-template>
        <button tkTabBarEnd>New</button>
      </tk-document-tabs>`,
      imports: [TabDocumentLabel],
      providers: [provideTabsLabels({ reloadTab })],
    });
    expect(screen.getByRole('tablist')).toHaveAccessibleName('Seiten');
    expect(screen.getByText('New').closest('.tk-bar')).not.toBeNull();

    tab('[Home]').focus();
    await press('{Shift>}{F10}{/Shift}');
    await act(() => reloadTab.set('Recharger'));
    expect(screen.getAllByRole('menuitem').map(text)).toEqual([
      'Recharger',
      'Close',
      'Close others',
      'Close to the right',
    ]);
  });
});

it('forgets everything on clear(), and the page that is shown once it is left', async () => {
  const { act, documents, go } = await renderDocuments();
  await go('/orders/1', '/about');
  await act(() => (probe('/orders/1').document.dirty.set(true), documents.clear()));
  expect([titles(), names()]).toEqual([['Home', '/about'], ['/about']]);
  await go('/login', '/');
  expect([titles(), names()]).toEqual([['Home'], ['/']]);
});

describe('mistakes', () => {
  it('names the provider that is missing', async () => {
    const app = renderApp(
      '<tk-document-tabs />',
      {},
      { imports: [DocumentTabs], providers: [provideRouter([])] },
    );
    await expect(app).rejects.toThrow(/Add provideDocumentTabs\(\)/);
  });

  it('refuses a second outlet', async () => {
    @Component({ imports: [DocumentTabs], template: '<tk-document-tabs aria-label="Inner" />' })
    class Second {}
    const { errors } = await renderDocuments({ pages: [{ path: '', component: Second }] });
    expect(errors[0].message).toMatch(/only one <tk-document-tabs>/);
  });

  it('says where injectTabDocument() belongs', () => {
    expect(() => TestBed.runInInjectionContext(() => injectTabDocument())).toThrow(
      /in a page of <tk-document-tabs>/,
    );
  });
});
