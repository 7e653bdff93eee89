import { parentOf } from 'ngx-tabkit/private';
import type { TabPanel } from './group-trigger-panel';
import { panelPartAt } from './panel-markup';

/** Returns the panels, of any group, that are or hold a node, from the outermost in. */
export function panelsAround(node: Node): TabPanel[] {
  const panels: TabPanel[] = [];
  for (let next: Node | undefined = node; next; next = parentOf(next)) {
    const panel = panelPartAt(next);
    if (panel) panels.unshift(panel as TabPanel);
  }
  return panels;
}
