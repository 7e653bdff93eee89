import { provideTabsStorage } from 'ngx-tabkit';
import {
  HOME,
  life,
  PAGES,
  probe,
  renderDocuments,
  selected,
  shown,
  titles,
} from '../test/render-documents';

const NAME = 'ngx-tabkit-documents:admin';
const options = { home: HOME, storageKey: 'admin' };
const store = (tabs: unknown, version = 1) =>
  sessionStorage.setItem(NAME, JSON.stringify({ version, tabs }));

/** Version 1 of the stored format, as released. It must never be edited. */
const VERSION_1 = `{"version":1,"tabs":[{"url":"/?q=1","title":"Home","key":"/","home":"/"},{"url":"/orders/1/items?q=a#b","title":"Order one","key":"/orders/1","titleIsOwn":true},{"url":"/orders","title":"Orders","key":"/orders"}]}`;

afterEach(() => sessionStorage.clear());

it('writes version 1', async () => {
  const { act, go } = await renderDocuments({ options, url: '/?q=1' });
  await go('/orders/1/items?q=a#b');
  await act(() => probe('/orders/1').document.title.set('Order one'));
  await go('/orders');
  expect({ ...sessionStorage }).toEqual({ [NAME]: VERSION_1 });
});

it.each([
  ['/', 'Home', []],
  ['/orders', 'Orders', []],
  ['/orders/1/notes', 'Order one', []],
  ['/about', '/about', ['/about']],
])('reads version 1, and makes only the page of %s', async (url, title, added) => {
  sessionStorage.setItem(NAME, VERSION_1);
  const { documents } = await renderDocuments({ options, url });
  expect([titles(), selected()]).toEqual([['Home', 'Order one', 'Orders', ...added], title]);
  expect(documents.selected().url()).toBe(url);
  expect(life.log.filter((entry) => !url.startsWith(entry.slice(1)))).toEqual([]);
});

it('leads back to where a restored tab was left, and finds it by any link into it', async () => {
  sessionStorage.setItem(NAME, VERSION_1);
  const { click, go, url } = await renderDocuments({ options, url: '/orders' });
  await click('Home');
  expect(url()).toBe('/?q=1');
  await go('/orders/1/notes');
  expect([titles(), selected()]).toEqual([['Home', 'Order one', 'Orders'], 'Order one']);
});

it.each([
  ['no route', PAGES],
  ['a redirect', [...PAGES, { path: '**', redirectTo: '' }]],
])('drops a tab whose URL now has %s', async (_, pages) => {
  store(['/gone', '/lost'].map((url) => ({ url, title: url })));
  const { click, close, errors, go, url } = await renderDocuments({ options, pages });
  await click('/gone');
  expect([titles(), shown(), url(), errors]).toEqual([['Home', '/lost'], ['/'], '/', []]);
  await go('/about');
  await close('/about');
  expect([titles(), url(), errors]).toEqual([['Home'], '/', []]);
});

it.each([
  '',
  '{',
  'null',
  '7',
  '[]',
  '{"version":1}',
  '{"version":1,"tabs":{"length":1e9}}',
  '{"version":2,"tabs":[{"url":"/about","title":"A"}]}',
  JSON.stringify({
    version: 1,
    tabs: [
      null,
      3,
      [],
      { url: 5, title: 'A' },
      { url: '/a', title: {} },
      { url: 'javascript:alert(1)', title: 'A' },
      { url: '/%E0%A4%A', title: 'A' },
      { url: '/a(', title: 5 },
      { url: '/' + 'a'.repeat(1e5), title: 'A' },
    ],
  }),
])('takes no harm from rubbish (%#)', async (rubbish) => {
  sessionStorage.setItem(NAME, rubbish);
  const { errors, go } = await renderDocuments({ options });
  await go('/about');
  expect([titles(), errors]).toEqual([['Home', '/about'], []]);
});

it('shows repeated entries once, and cuts a huge title', async () => {
  store(
    Array(5000)
      .fill({ url: '/about', title: 'A'.repeat(400) })
      .with(0, { url: '/about', title: 'A'.repeat(1e6) }),
  );
  await renderDocuments({ options });
  expect(titles().map(({ length }) => length)).toEqual([4, 1000]);
});

const fail = () => {
  throw new Error('Blocked');
};

it.each([fail, () => ({ getItem: fail, setItem: fail })])(
  'works with a storage that throws (%#)',
  async (storage) => {
    const { errors, go } = await renderDocuments({
      options,
      providers: [provideTabsStorage(storage)],
    });
    await go('/about');
    expect([titles(), errors, sessionStorage.length]).toEqual([['Home', '/about'], [], 0]);
  },
);

it('stores nothing of before clear(), whichever of it and the way to the login page is first', async () => {
  const { act, documents, go } = await renderDocuments({ options });
  await go('/orders/1', '/about');
  await act(() => documents.clear());
  expect(sessionStorage.getItem(NAME)).not.toMatch(/orders|about/);
  await go('/login', '/orders/2', '/login');
  await act(() => documents.clear());
  expect(sessionStorage.getItem(NAME)).not.toMatch(/orders|about/);
});
