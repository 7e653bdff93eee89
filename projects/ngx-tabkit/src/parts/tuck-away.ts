import { forceStyle } from './force-style';

/** Puts a panel out of sight, where it takes no room, and leaves it rendered. Returns the undo. */
export function tuckAway(panel: HTMLElement, styles: Record<string, string>): () => void {
  const undo = Object.entries({
    ...styles,
    position: 'absolute',
    scale: '0',
    // Firefox makes a tab stop of anything that scrolls.
    'overflow-x': 'hidden',
    'overflow-y': 'hidden',
  }).map(([name, value]) => forceStyle(panel, name, value));
  panel.setAttribute('aria-hidden', 'true');
  return () => {
    panel.removeAttribute('aria-hidden');
    undo.forEach((step) => step());
  };
}
