/** Changes a panel's element, as to hide it, and returns the function that undoes that. */
export type PanelEffect = (panel: HTMLElement) => () => void;

/** The one state of a panel. Without an `effect`, a closed or prepared one gets `display: none`. */
export interface PanelState {
  readonly is:
    | 'open' // Its tab is selected.
    | 'leaving' // It was open, and is still seen. Its lazy content stays until it closes.
    | 'beside' // It is seen though it is not selected, with its lazy content.
    | 'prepared' // It is not seen, but its lazy content exists.
    | 'closed';
  readonly effect?: PanelEffect;
}

/** Something that has a say in the state of panels that are not open. Of two answers, the later wins. */
export interface PanelAdviser<Panel, Tab> {
  /**
   * Asks for a state. One in which the panel is seen outranks the others. A shared panel that is not
   * open has no `tab`.
   */
  stateOf?(panel: Panel, tab: Tab | undefined): PanelState | undefined;
  /** Says how to hide the panel of an enabled tab. */
  hide?(panel: Panel, is: 'prepared' | 'closed'): PanelEffect | undefined;
  /** Its way of hiding holds only where no other adviser has one. */
  readonly yields?: boolean;
}

export const OPEN: PanelState = { is: 'open' };
const CLOSED: PanelState = { is: 'closed' };

/** Decides the state of a panel that is not open. */
export function stateOfUnselected<Panel, Tab extends { readonly disabled: boolean }>(
  panel: Panel,
  tab: Tab | undefined,
  advisers: Iterable<PanelAdviser<Panel, Tab>>,
): PanelState {
  let seen: PanelState | undefined;
  let is: 'prepared' | 'closed' = 'closed';
  for (const adviser of advisers) {
    const wish = adviser.stateOf?.(panel, tab);
    if (wish?.is === 'prepared' || wish?.is === 'closed') is = wish.is;
    else seen = wish ?? seen;
  }
  if (seen || !tab || tab.disabled) return seen ?? CLOSED;

  let effect: PanelEffect | undefined;
  for (const adviser of advisers) {
    if (!effect || !adviser.yields) effect = adviser.hide?.(panel, is) ?? effect;
  }
  return { is, effect };
}
