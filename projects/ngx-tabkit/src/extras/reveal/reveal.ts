import { seamOf, type TabPanel } from '../../parts/group-trigger-panel';
import { panelsAround } from '../../parts/panels-around';
import { moveOffscreen } from '../offscreen/offscreen';

/** Reveals an element if that is this group's job, and calls `onShown` once it shows. */
export type Show = (element: Element, onShown: () => void) => void;

/** The closed panels around an element, from the outermost in. None if one can never be opened. */
export function closedAround(element: Element): TabPanel[] | undefined {
  const closed = panelsAround(element).filter((panel) => !panel.selected());
  const canOpen = (panel: TabPanel): boolean => {
    const tab = panel.tab();
    return !!tab && seamOf(panel.group).isUsable(tab);
  };
  return closed.every(canOpen) ? closed : undefined;
}

/** Opens the tabs around an element, and then calls `onShown`: at once, unless a guard waits. */
export async function reveal(element: Element, onShown?: () => void): Promise<boolean> {
  const closed = closedAround(element);
  if (!closed) return false;
  for (const panel of closed) {
    const tab = panel.tab();
    const result = tab && panel.group.select(tab, 'reveal');
    if (!panel.selected() && !(await result)) return false;
  }
  onShown?.();
  return true;
}

/** Hides a panel so that the browser can still search it and focus what is in it. */
export function hideRendered(panel: HTMLElement): () => void {
  return moveOffscreen(panel, {
    // Undoes the `[hidden]` rule of CSS resets.
    display: 'block',
    // With no height, tools that go by an element's box take it for hidden.
    'padding-top': '0px',
    'padding-bottom': '0px',
    'border-top-width': '0px',
    'border-bottom-width': '0px',
  });
}
