/** The text in a slot of the URL, or the one that names a tab. `undefined` is no text and no tab. */
export type Key = string | undefined;

/** The URL and the tabs as they stand when something happens. */
export interface Facts {
  /** Whether the group's page is showing, rather than left and kept. */
  readonly isShowing: boolean;
  readonly hasTabs: boolean;
  readonly inUrl: Key;
  /** The tab that the URL means: the one that it names, else the default tab. */
  readonly meant: Key;
  readonly open: Key;
}

/** A navigation to `key`: for a change that waits for it, one that no longer does, or one made. */
interface Write {
  readonly key: Key;
  readonly cause: 'request' | 'withdrawn' | 'correction';
}

/** How a group stands to its slot of the URL. `seen` is the last text that it has acted on. */
export type SlotState = { readonly seen: Key } & (
  | { readonly is: 'away' } // The first navigation has not ended, or the page is left but kept.
  | { readonly is: 'arrived' } // The next render opens the tab that the URL means.
  | { readonly is: 'agreed' }
  | { readonly is: 'awaiting-tab'; readonly standIn: Key } // The named tab may still come.
  | { readonly is: 'following' } // The URL has changed, and the group's guards are asked.
  | ({ readonly is: 'queued' | 'writing' } & Write)
);

export type SlotEvent =
  | { readonly type: 'navigated' } // The router has come to rest.
  | { readonly type: 'rendered' } // Nothing is pending, in the router or in the group.
  | { readonly type: 'requested'; readonly key: Key } // All other guards agree to a change.
  | { readonly type: 'withdrawn' } // A newer request has replaced that one.
  | { readonly type: 'started' } // The router has the write.
  | { readonly type: 'followed'; readonly isOpen: boolean };

export type Command =
  | 'write' // Navigate to the key of the new state.
  | 'allow' // Answer the request.
  | 'refuse'
  | 'follow' // Open the tab that the URL means, if the guards agree.
  | 'impose' // Open it without asking them.
  | 'wait'; // Open the named tab when it arrives.

export type Step = readonly [SlotState, ...Command[]];

/** The next state, and what to do once it holds. */
export function transition(state: SlotState, event: SlotEvent, facts: Facts): Step {
  const { seen } = state;
  switch (event.type) {
    case 'navigated':
      return afterNavigation(state, facts);
    case 'rendered':
      return afterRender(state, facts);
    case 'requested':
      if (!facts.isShowing) return [state, 'refuse'];
      if (state.is === 'following' && event.key === facts.meant) return [state, 'allow'];
      return [{ is: 'queued', seen, key: event.key, cause: 'request' }, 'write'];
    case 'withdrawn':
      return ['cause' in state ? { ...state, cause: 'withdrawn' } : state];
    case 'started':
      return [state.is === 'queued' ? { ...state, is: 'writing' } : state];
    case 'followed':
      return [{ is: event.isOpen ? 'arrived' : 'agreed', seen }];
  }
}

function afterNavigation(state: SlotState, { isShowing, hasTabs, inUrl }: Facts): Step {
  if (!isShowing) return [{ is: 'away', seen: state.seen }, 'refuse'];
  if (state.is === 'queued') return [state];

  const hasChanged = inUrl !== state.seen;
  const arrived: SlotState = { is: 'arrived', seen: inUrl };
  if (state.is === 'writing') {
    // If the user has gone back to the open tab meanwhile, the next render takes the URL back too.
    if (state.key === inUrl) return [{ is: 'agreed', seen: inUrl }, 'allow'];
    // The navigation was refused or redirected. The group's guards have had their say.
    if (state.cause === 'correction') return [arrived, 'impose'];
    if (state.cause === 'request' && hasChanged) return [arrived, 'refuse', 'impose'];
    if (!hasChanged) return [arrived, 'refuse'];
  }

  if (!hasChanged) return [state.is === 'away' ? arrived : state];
  if (state.is === 'away' || !hasTabs) return [arrived, 'impose'];
  return [{ is: 'following', seen: inUrl }, 'follow'];
}

/** A binding, a removal or a move changes the open tab or its key without asking any guard. */
function afterRender(state: SlotState, { hasTabs, inUrl, meant, open }: Facts): Step {
  const isAtRest = state.is === 'arrived' || state.is === 'agreed' || state.is === 'awaiting-tab';
  if (!isAtRest || !hasTabs) return [state];

  if (open === (inUrl ?? meant)) {
    return [state.is === 'agreed' && state.seen === inUrl ? state : { is: 'agreed', seen: inUrl }];
  }
  if (inUrl !== undefined && inUrl !== meant) {
    if (state.is === 'awaiting-tab' && open === state.standIn) return [state];
    if (state.is === 'arrived' && open === meant) {
      return [{ is: 'awaiting-tab', seen: inUrl, standIn: open }, 'wait'];
    }
  }
  return [{ is: 'queued', seen: inUrl, key: open, cause: 'correction' }, 'write'];
}
