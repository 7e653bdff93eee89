import { forceStyle } from './force-style';

/** Through this variable, a style sheet can show the server's panels where no script runs. */
const SERVER_DISPLAY = 'var(--tk-closed-panel-display, none)';

export function hidePanel(panel: HTMLElement, isBrowser: boolean): () => void {
  panel.setAttribute('hidden', '');
  // The attribute alone loses to any class that sets `display`.
  const restore = forceStyle(panel, 'display', isBrowser ? 'none' : SERVER_DISPLAY);
  return () => {
    panel.removeAttribute('hidden');
    restore();
  };
}

/** A hydrated element is still hidden as the server left it. */
export function undoServerHiding(panel: HTMLElement): void {
  if (!panel.hasAttribute('hidden')) return;
  panel.removeAttribute('hidden');
  if (panel.style.display === SERVER_DISPLAY) panel.style.display = '';
}
