import type { Page } from '@playwright/test';
import { nextFrames } from './test';

const BODY = `<ng-template tkTabContent><p style="margin: 0" [style.height.px]="heights[$index]">About {{ name }} <input /></p></ng-template>`;

/** The same tabs, ready-made and in an app's own markup. They take `names` and `heights`. */
export const MARKUPS = {
  'tk-tabs': (
    attributes = '',
    body = BODY,
  ) => `<tk-tabs aria-label="Animals" ${attributes} (selectionChange)="log.push($event.value + ' by ' + $event.reason)">
    @for (name of names; track name) { <tk-tab [label]="name" [value]="name" [disabled]="name === off">${body}</tk-tab> }
  </tk-tabs>`,
  'own markup': (
    attributes = '',
    body = BODY,
  ) => `<tk-tab-group ${attributes} (selectionChange)="log.push($event.value + ' by ' + $event.reason)">
    <div tkTabList tkTabIndicator aria-label="Animals">
      @for (name of names; track name) { <button tkTabTrigger [value]="name" [disabled]="name === off">{{ name }}</button> }
    </div>
    <div>@for (name of names; track name) { <div tkTabPanel style="padding: 8px; margin: 4px">${body}</div> }</div>
  </tk-tab-group>`,
};

export const FIELDS = {
  names: ['Cats', 'Dogs', 'Elephants', 'Cows'],
  heights: [200, 400, 300, 250],
  log: [],
};

/** Runs in the page: each panel that can be seen, and whether the page has grown a scrollbar. */
export function look() {
  const root = document.documentElement;
  const panels = [...document.querySelectorAll<HTMLElement>('[role="tabpanel"]')]
    .filter((panel) => getComputedStyle(panel).position !== 'fixed' && panel.offsetWidth)
    .map((panel) => {
      const { x, y, width } = panel.getBoundingClientRect();
      const { leaving, direction } = panel.dataset;
      const name = document
        .getElementById(panel.getAttribute('aria-labelledby'))
        .textContent.trim();
      return {
        name,
        x,
        y,
        width,
        inert: panel.inert,
        isLeaving: leaving === '',
        direction,
        text: panel.textContent.trim(),
      };
    });
  return {
    panels,
    scrolls: root.scrollWidth > root.clientWidth || root.scrollHeight > root.clientHeight,
  };
}

/** Runs in the page: stops every animation at a share of its time, or with 1 ends it. */
export function seek(share: number) {
  for (const animation of document.getAnimations()) {
    if (animation.timeline !== document.timeline) continue;
    animation.pause();
    if (share === 1) animation.finish();
    else animation.currentTime = share * Number(animation.effect.getComputedTiming().endTime);
  }
}

/** Runs in the page: whatever a motion has left on the open panel or around it. */
export function leftovers() {
  const panel = document.querySelector('[role="tabpanel"][data-selected]');
  const styled = [panel, panel.parentElement].filter((node) =>
    /(position|overflow).*important/.test(node.getAttribute('style')),
  );
  const moving = document
    .getAnimations()
    .filter(
      (animation) => !(animation instanceof CSSAnimation || animation instanceof CSSTransition),
    );
  return [...styled, ...document.querySelectorAll('[data-leaving], [inert]'), ...moving].length;
}

/** A real finger. Its clock is the test's, so its speed does not depend on the machine's. */
export async function fingerOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  let [x, y, timestamp] = [0, 0, Date.now() / 1000];
  const send = async (type, ms) => {
    timestamp += ms / 1000;
    await session.send('Input.dispatchTouchEvent', {
      type,
      timestamp,
      touchPoints: type === 'touchEnd' ? [] : [{ x, y }],
    });
    await nextFrames(page);
  };
  return {
    session,
    down: (atX: number, atY: number) => (([x, y] = [atX, atY]), send('touchStart', 500)),
    /** In three steps of `ms` each. */
    async move(dx: number, { dy = 0, ms = 200 } = {}) {
      for (let step = 0; step < 3; step++) {
        [x, y] = [x + dx / 3, y + dy / 3];
        await send('touchMove', ms);
      }
    },
    up: (ms = 5) => send('touchEnd', ms),
  };
}
