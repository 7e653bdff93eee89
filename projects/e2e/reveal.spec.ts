import {
  animals,
  expect,
  expectOpen,
  mount,
  names,
  nextFrames,
  openExample,
  tab,
  test,
} from './support/test';
import { SITE } from './support/urls';

const group = 'tkTabReveal';

/** Automation cannot open the find bar. A text fragment runs the browser's same search and reveal. */
const search = (page, text) =>
  page
    .evaluate((query) => {
      const link = Object.assign(document.createElement('a'), { textContent: 'Search' });
      link.href = `${location.pathname}#:~:text=${encodeURIComponent(query)}`;
      document.body.append(link);
    }, text)
    .then(() => page.getByRole('link', { name: 'Search', exact: true }).click());

test('a search opens the tab with the match', async ({ page }) => {
  await mount(page, animals({ group }), { names });
  await page.addStyleTag({ content: '[hidden] { display: none !important }' });
  await search(page, 'About Cows');
  await expectOpen(page, 'Cows');
});

test("a search does not find a disabled tab's content", async ({ page }) => {
  await mount(page, animals({ group, trigger: `[disabled]="name === 'Cows'"` }), { names });
  await expect(page.getByText('About Cows')).toHaveAttribute('hidden', '');
  await expect(page.getByText('About Dogs')).toHaveAttribute('hidden', 'until-found');
});

test('a match that a guard refuses stays hidden', async ({ page }) => {
  await mount(page, animals({ group: `${group} [canChange]="refuse"` }), { names });
  await page.evaluate(() => window['sandbox'].update({ refuse: () => !(window['asked'] = true) }));
  await search(page, 'About Cows');
  await page.waitForFunction(() => window['asked']);

  await expect(page.getByText('About Cows')).toHaveAttribute('hidden', 'until-found');
  await expectOpen(page, 'Cats');
});

test('a searchable panel takes no room and is no tab stop', async ({ page }) => {
  const panel = 'style="padding: 20px; border: 5px solid; overflow: auto; height: 10px"';
  await mount(page, animals({ group, panel, body: '<a href="#a">Link</a>' }), { names });

  const [open, whole] = [page.getByRole('tabpanel'), page.locator('tk-tab-group')];
  const bottom = async (locator) => locator.evaluate((e) => e.getBoundingClientRect().bottom);
  expect(await bottom(whole)).toBe(await bottom(open));
  expect(await page.getByText('About Dogs').evaluate((e) => e.getBoundingClientRect().height)).toBe(
    0,
  );
  await open.getByRole('link').press('Tab');
  await expect(page.getByText('After')).toBeFocused();
});

test('a fragment opens its tab at load, on a prerendered page', async ({ page }) => {
  await page.goto(`${SITE}/reveal#returns`);
  await expectOpen(page, 'Warranty');
  await expect(page.locator('#returns')).toBeInViewport();
});

test("a router link's fragment opens its tab", async ({ page }) => {
  const example = await openExample(page, 'reveal', 'reveal');
  await example.getByRole('link').click();
  await expectOpen(example, 'Warranty');
});

test('a fragment waits for its tab, and is followed once', async ({ page }) => {
  const template = animals({ group, body: `<i [id]="name + ' é'">Target</i>` });
  const { update } = await mount(page, template, { names }, '#Owls%20%C3%A9');
  await update({ names: [...names, 'Owls'] });
  await expectOpen(page, 'Owls');

  await tab(page, 'Dogs').click();
  await update({ names: ['Owls', 'Dogs', 'Cows'] });
  await expectOpen(page, 'Dogs');

  await page.evaluate(() => (location.hash = 'Cows é'));
  await expectOpen(page, 'Cows');
});

const targets = `<i [id]="name">Target</i>`;
const LINKS = {
  'a plain link': '<a href="/sandbox#Cows">Go</a>',
  'a router link': '<a routerLink="." fragment="Cows">Go</a>',
  'a router link on a button': '<button routerLink="." fragment="Cows">Go</button>',
};
const go = (page) => page.getByText('Go', { exact: true });

async function refuseAll(page) {
  await page.evaluate(() => {
    window['asked'] = 0;
    window['sandbox'].update({ guard: () => !++window['asked'] });
  });
  await nextFrames(page);
}

async function expectAsked(page, times) {
  await page.waitForFunction((least) => window['asked'] >= least, times, { timeout: 10_000 });
  await nextFrames(page);
  await nextFrames(page);
  expect(await page.evaluate(() => window['asked'])).toBe(times);
}

for (const [kind, link] of Object.entries(LINKS)) {
  test(`${kind} opens its fragment's tab every time`, async ({ page }) => {
    await mount(page, link + animals({ group, body: targets }), { names });
    for (const other of ['Dogs', 'Cats']) {
      await go(page).click();
      await expectOpen(page, 'Cows');
      await tab(page, other).click();
      await expectOpen(page, other);
    }
  });

  test(`${kind} asks a refusing guard once per click`, async ({ page }) => {
    const template = animals({ group: `${group} [canChange]="guard"`, body: targets });
    await mount(page, link + template, { names });
    await refuseAll(page);
    for (const times of [1, 2]) {
      await go(page).click();
      await expectAsked(page, times);
    }
    await expectOpen(page, 'Cats');
  });
}

test('a router link goes to its fragment again when the query has changed', async ({ page }) => {
  const template = animals({ group: `${group} tkTabQueryParam="tab"`, body: targets });
  await mount(page, LINKS['a router link'] + template, { names }, '#Cows');
  await expectOpen(page, 'Cows');
  await tab(page, 'Dogs').click();
  await expect(page).toHaveURL(/tab=Dogs#Cows/);
  await expectOpen(page, 'Dogs');

  await go(page).click();

  await expectOpen(page, 'Cows');
  await expect(page).toHaveURL(/tab=Cows#Cows/);
});

const nested = `<a href="/sandbox#deep">Go</a>
  <tk-tab-group tkTabReveal [canChange]="guard">
    <div tkTabList aria-label="Outer"><b tkTabTrigger>Home</b><b tkTabTrigger>Farm</b></div>
    <div tkTabPanel></div>
    <div tkTabPanel>${animals({ group, body: `<i [id]="name === 'Cows' ? 'deep' : name">Target</i>` })}</div>
  </tk-tab-group>`;

for (const [way, send] of Object.entries({
  'a link': (page) => go(page).click(),
  'a script': (page) => page.evaluate(() => (location.hash = 'deep')),
  'a search': (page) => search(page, 'About Cows'),
})) {
  test(`${way} into nested groups asks a refusing guard once`, async ({ page }) => {
    await mount(page, nested, { names });
    await refuseAll(page);
    await send(page);
    await expectAsked(page, 1);
  });
}

test('a trigger that links to the current fragment asks a guard once', async ({ page }) => {
  const template = `<tk-tab-group tkTabReveal [canChange]="guard">
    <div tkTabList aria-label="Links">
      <a tkTabTrigger href="/sandbox#near">Near</a><a tkTabTrigger href="/sandbox#far">Far</a>
    </div>
    <div tkTabPanel id="near">Here</div><div tkTabPanel id="far">There</div>
  </tk-tab-group>`;
  await mount(page, template, {}, '#far');
  await tab(page, 'Near').click();
  await refuseAll(page);
  await tab(page, 'Far').click();
  await expectAsked(page, 1);
});

test('no node gets a click listener, which Orca would read as "clickable"', async ({ page }) => {
  await page.addInitScript(() => {
    const add = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (type, ...rest) {
      if (type === 'click' && this instanceof Node) this['isClickable'] = true;
      add.call(this, type, ...rest);
    };
  });
  await mount(page, animals({ group }), { names });
  const clickable = await page.getByRole('tabpanel').evaluate((panel) => {
    const around = [];
    for (let node: Node = panel; node; node = node.parentNode) around.push(node);
    return around.filter((node) => node['isClickable']).map((node) => node.nodeName);
  });
  expect(clickable).toEqual([]);
});

const body = `<input [required]="name !== 'Cats'" [attr.aria-label]="name + ' name'" />`;
const form = `<form>${animals({ group, body })}<button>Save</button></form>`;

for (const [way, submit] of Object.entries({
  'a button': (page) => page.getByText('Save').click(),
  'requestSubmit()': (page) => page.evaluate(() => document.forms[0].requestSubmit()),
})) {
  test(`submitting by ${way} opens the first empty field`, async ({ page, logs }) => {
    await mount(page, form, { names });
    await submit(page);
    await nextFrames(page);

    await expectOpen(page, 'Dogs');
    await expect(page.getByLabel('Dogs name')).toBeFocused();
    await expect(page.getByText('About Cows')).toHaveAttribute('hidden', 'until-found');
    // Browsers note the second empty field, which is rightly still hidden.
    expect(logs.splice(0).filter((log) => !log.includes('not focusable'))).toEqual([]);
  });
}

test('a submitted form asks a refusing guard once', async ({ page, logs }) => {
  await mount(page, form.replace(group, `${group} [canChange]="guard"`), { names });
  await refuseAll(page);
  await page.getByText('Save').click();
  await expectAsked(page, 1);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await expectAsked(page, 2);
  expect(logs.splice(0).filter((log) => !log.includes('not focusable'))).toEqual([]);
});

test('checkValidity() opens nothing', async ({ page }) => {
  await mount(page, form, { names });
  await page.evaluate(() => document.forms[0].checkValidity());
  await nextFrames(page);
  await expectOpen(page, 'Cats');
  await expect(page.getByText('About Dogs')).toHaveAttribute('hidden', 'until-found');
});

test('submitting an Angular form opens the invalid field', async ({ page }) => {
  const example = await openExample(page, 'reveal-form', 'reveal');
  await example.getByLabel('Name').press('Enter');
  await expect(example.getByLabel('Email')).toBeFocused();
  await expectOpen(example, 'Contact');
});

test("a script's click on a link to the current fragment reveals it again", async ({ page }) => {
  const body = '<p [id]="name">Target</p>';
  const link = '<a href="/sandbox#Dogs">Link</a>';
  await mount(page, link + animals({ group: 'tkTabReveal', body }), { names }, '#Dogs');
  await expectOpen(page, 'Dogs');
  await tab(page, 'Cats').click();
  await page.getByRole('link').evaluate((element: HTMLElement) => element.click());
  await expectOpen(page, 'Dogs');
});
