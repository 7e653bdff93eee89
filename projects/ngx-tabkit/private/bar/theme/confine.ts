import { ancestorsOf } from 'ngx-tabkit/private';
import type { Measure, Measured } from '../measure/page-layout';

const CANDIDATE = '.tk-theme[data-orientation="horizontal"]:not(tk-tabs, tk-tab-nav, .tk-confined)';

/**
 * Tabs in one line give a flex item, a grid track or a table cell around their group a least width.
 * The theme's `tk-confined` takes that away, but makes the group a grid, in which margins do not
 * collapse and a bar cannot stick. So a group gets it only once its tabs have burst their place.
 */
export function confine({ list }: Measured): Measure {
  let tried = '';
  return () => {
    const group = list.closest('[data-tk-part="group"], tk-tab-nav');
    const burst = group?.matches(CANDIDATE) && ancestorsOf(group).find(overflows);
    const width = list.offsetWidth;
    const widths = burst ? `${width} in ${burst.clientWidth}` : tried;

    return () => {
      if (!group || !burst || widths === tried) return false;
      tried = widths;
      // Only trying shows that tabs are what is too wide, and another group's may be just as wide.
      const groups = [group, ...Array.from(burst.querySelectorAll(CANDIDATE))];
      groups.forEach(({ classList }) => classList.add('tk-confined'));
      const helps = list.offsetWidth < width;
      groups.forEach(({ classList }) => classList.remove('tk-confined'));
      return group.classList.toggle('tk-confined', helps);
    };
  };
}

function overflows({ scrollWidth, clientWidth }: Element): boolean {
  return clientWidth > 0 && scrollWidth > clientWidth + 1;
}
