import { ancestorsOf } from 'ngx-tabkit/private';
import type { Measure } from '../measure/page-layout';

/**
 * Tabs in one line give a flex item, a grid track or a table cell around them a least width. The
 * theme's `tk-confined` takes that away, but makes the themed element a grid, in which margins do not
 * collapse and a bar cannot stick. So it gets the class only once the tabs have burst their place.
 */
export function confine(list: HTMLElement, findHost: () => Element | null): Measure {
  let tried = '';
  return function* () {
    const host = findHost();
    const isFree = host?.matches('.tk-theme[data-orientation="horizontal"]:not(.tk-confined)');
    const burst = host && isFree && ancestorsOf(host).find(overflows);
    if (!burst) return;
    const width = list.offsetWidth;
    const widths = `${width} in ${burst.clientWidth}`;
    if (widths === tried) return;
    tried = widths;
    yield;

    // Only trying shows that tabs are what is too wide. Lists that are just as wide try in this turn too.
    host.classList.add('tk-confined');
    yield;

    const helps = list.offsetWidth < width;
    yield;

    host.classList.toggle('tk-confined', helps);
  };
}

function overflows({ scrollWidth, clientWidth }: Element): boolean {
  return clientWidth > 0 && scrollWidth > clientWidth + 1;
}
