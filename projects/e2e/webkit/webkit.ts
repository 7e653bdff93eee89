import { test as base, expect } from '@playwright/test';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import http from 'selenium-webdriver/http/index.js';
import { FIXTURES, WEBKIT_DRIVER } from '../support/urls';

export { Key } from 'selenium-webdriver';
export { expect };

export const LIST = '[data-tk-part="list"]';
export const PANEL = '[data-tk-part="panel"]:not([hidden])';

/** The sandbox page in WebKit. A `target` is a CSS selector, or `text=` and a control's text. */
export class WebKit {
  constructor(private readonly driver: WebDriver) {}

  /** Opens a page of the fixtures. */
  async open(path: string) {
    await this.driver.actions().clear();
    await this.driver.get(`${FIXTURES}/${path}`);
    await this.poll(() => document.body.hasAttribute('data-ready')).toBe(true);
    await this.run(() => {
      const logs = (window['logs'] = []);
      console.error = console.warn = (...parts) => logs.push(parts.join(' '));
      addEventListener('error', ({ message }) => logs.push(message));
      window['locate'] = (target) =>
        target.startsWith('text=')
          ? [...document.querySelectorAll('button, a, [role="tab"], [role="menuitem"]')]
              .filter((element) => element.textContent.trim() === target.slice(5))
              .at(-1)
          : document.querySelector(target);
      // The default font, and so the width of a tab, differs between machines.
      document.body.style.font = '16px "Liberation Sans"';
    });
  }

  /** Compiles a template, as `mount` does for the other browsers. */
  async mount(template: string, fields = {}) {
    await this.open('sandbox');
    await this.run(
      (template, fields) => window['sandbox'].mount(template, fields),
      template,
      fields,
    );
    await this.nextFrames();
  }

  async update(changes: object) {
    await this.run((changes) => window['sandbox'].update(changes), changes);
    await this.nextFrames();
  }

  /** Runs a function in the page. */
  run(script, ...values) {
    return this.driver.executeScript(script, ...values);
  }

  /** Runs a function in the page until its result is as expected. */
  poll(script, ...values) {
    return expect.poll(() => this.run(script, ...values));
  }

  nextFrames() {
    return this.run(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  box(target: string) {
    return this.run((target) => window['locate'](target).getBoundingClientRect().toJSON(), target);
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.driver.actions().sendKeys(key).perform();
      await this.nextFrames();
    }
  }

  async pressWith(modifier: string, key: string) {
    await this.driver.actions().keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    await this.nextFrames();
  }

  /** Moves the mouse to the middle of an element, once that has come to rest. */
  async hover(target: string) {
    await expect
      .poll(async () => {
        const before = await this.box(target).catch(() => undefined);
        await this.nextFrames();
        return (
          before?.width > 0 && JSON.stringify(before) === JSON.stringify(await this.box(target))
        );
      })
      .toBe(true);
    const { x, y, width, height } = await this.box(target);
    const middle = { x: x + width / 2, y: y + height / 2 };
    await this.moveTo(middle);
    return middle;
  }

  async click(target: string) {
    await this.hover(target);
    await this.driver.actions().press().release().perform();
    await this.nextFrames();
  }

  /** Presses the mouse on a tab and moves it, until the tab is being dragged. */
  async grab(target: string, offCentre = 0) {
    const middle = await this.hover(target);
    const [x, y] = [middle.x + offCentre, middle.y];
    await this.moveTo({ x, y });
    await this.driver.actions().press().perform();
    await this.moveTo({ x: x + 8, y });
    await this.poll(() => !!document.querySelector('[data-dragging]')).toBe(true);
  }

  moveTo({ x, y }) {
    return this.driver
      .actions()
      .move({ x: Math.round(x), y: Math.round(y), duration: 0 })
      .perform();
  }

  async drop() {
    await this.driver.actions().release().perform();
    await this.nextFrames();
  }

  /** How many of the painted pixels in a rectangle are pure red. */
  async countRed(area: { x: number; y: number; width: number; height: number }) {
    return this.run(
      async (png, { x, y, width, height }) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
        await image.decode();
        const context = Object.assign(document.createElement('canvas'), {
          width: image.width,
          height: image.height,
        }).getContext('2d');
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(x, y, width, height);
        return data.filter((red, i) => i % 4 === 0 && red > 240 && data[i + 1] < 40).length;
      },
      await this.driver.takeScreenshot(),
      area,
    );
  }

  /** The tab is selected, or the link is the current one. */
  expectOpen(name: string) {
    return this.poll(() =>
      document.querySelector('[aria-selected="true"], [aria-current]')?.textContent.trim(),
    ).toBe(name);
  }

  expectFocus(name: string, { ring = true } = {}) {
    return this.poll(() => {
      const element = document.activeElement;
      return {
        name: element.id.startsWith('field') ? element.id : element.textContent.trim(),
        ring: element.matches(':focus-visible'),
      };
    }).toEqual({ name, ring });
  }

  /** No part of the tab or link is cut off by its list. */
  expectInView(name: string) {
    return this.poll((name) => {
      const tab = window['locate'](`text=${name}`);
      const box = tab.getBoundingClientRect();
      const list = tab.closest('[data-tk-part="list"]').getBoundingClientRect();
      return Math.max(
        list.x - box.x,
        list.y - box.y,
        box.right - list.right,
        box.bottom - list.bottom,
      );
    }, name).toBeLessThan(1.5);
  }

  /** The indicator has the box of the selected tab or link. */
  expectIndicated() {
    return this.poll(() => {
      const list = document.querySelector('[data-indicator]');
      if (!list) return 1000;
      const mark = getComputedStyle(list, '::before');
      const [x, y = 0] = mark.translate.split(' ').map((value) => parseFloat(value) || 0);
      const outer = list.getBoundingClientRect();
      const box = list.querySelector('[data-selected]').getBoundingClientRect();
      const errors = [
        outer.x + x - list.scrollLeft - box.x,
        outer.y + y - list.scrollTop - box.y,
        parseFloat(mark.width) - box.width,
        parseFloat(mark.height) - box.height,
      ];
      return Math.max(...errors.map(Math.abs));
    }).toBeLessThan(1);
  }
}

export const test = base.extend<{ webkit: WebKit }, { driver: WebDriver }>({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      // Not the `Builder`, which may look for a driver to download.
      const executor = new http.Executor(new http.HttpClient(WEBKIT_DRIVER));
      const driver = WebDriver.createSession(executor, new Capabilities());
      await driver.getSession();
      await use(driver);
      await driver.quit();
    },
    { scope: 'worker', timeout: 90_000 },
  ],
  /** Any test fails on a console error or warning. */
  webkit: async ({ driver }, use) => {
    const webkit = new WebKit(driver);
    await use(webkit);
    expect(await webkit.run(() => window['logs'])).toEqual([]);
  },
});

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => `Tab ${i}`);

/** Ready-made tabs, 400 pixels wide, for the labels in `names`. */
export const tabs = ({ group = '', tab = '', body = '', extra = '' } = {}) => `
  <tk-tabs aria-label="Tabs" [style.width.px]="400" ${group}>
    @for (name of names; track name) {
      <tk-tab [label]="name" [value]="name" ${tab}>About {{ name }} ${body}</tk-tab>
    }
    ${extra}
  </tk-tabs>`;

/** A link bar of the same width, in which `current` is the selected link. */
export const links = (extra = '') => `
  <tk-tab-nav aria-label="Pages" style="width: 400px">
    @for (name of names; track name) {
      <a tkTabLink href="#" [selected]="name === current" (click)="current = name; $event.preventDefault()">{{ name }}</a>
    }
    ${extra}
  </tk-tab-nav>`;
