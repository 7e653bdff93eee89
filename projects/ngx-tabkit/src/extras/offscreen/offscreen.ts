import { forceStylesAtOnce } from '../../parts/force-style';
import { hideFromFocusTraps } from './focus-traps';

/** Above the window, at the size that it would have, where it adds nothing to scroll to. */
const OFFSCREEN = {
  position: 'fixed',
  top: 'auto',
  bottom: '100%',
  width: 'auto',
  height: 'auto',
  // A transformed ancestor takes the window's place.
  'clip-path': 'inset(50%)',
  // Firefox makes a tab stop of anything that scrolls.
  'overflow-x': 'hidden',
  'overflow-y': 'hidden',
};

/** Puts a panel out of sight, where it takes no room, and leaves it rendered. Returns the undo. */
export function moveOffscreen(panel: HTMLElement, styles: Record<string, string>): () => void {
  const restore = forceStylesAtOnce(panel, { ...styles, ...OFFSCREEN });
  const showToTraps = hideFromFocusTraps(panel);
  panel.setAttribute('aria-hidden', 'true');
  return () => {
    showToTraps();
    panel.removeAttribute('aria-hidden');
    restore();
  };
}
