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
  /** Whether the group was awaiting a tab, and goes on doing so if nothing comes of this. */
  readonly wasAwaiting?: boolean;
}

interface Page {
  /** Whether the app has gone on to another URL with the same group, whose tabs may so reload. */
  readonly isReused?: boolean;
}

/** How a group stands to its slot of the URL. */
export type SlotState = {
  /** The last text in the slot that the group has acted on. */
  readonly seen: Key;
} & (
  | { readonly is: 'away' } // The first navigation has not ended, or the page is left but kept.
  | ({ readonly is: 'arrived' } & Page) // The next render shows whether the named tab is there.
  | ({ readonly is: 'agreed' } & Page)
  | { readonly is: 'awaiting-tab' } // The default tab stands in for one that may still come.
  | ({ readonly is: 'following' } & Page) // The URL has changed, and the group's guards are asked.
  | ({ readonly is: 'queued' | 'writing' } & Write)
);

/** The router has come to rest. With `hasMoved`, the app has changed the rest of the URL. */
interface Navigated {
  readonly type: 'navigated';
  readonly isOwn: boolean;
  readonly hasMoved: boolean;
}

/** Nothing is pending, in the router or in the group. `change` is why another tab has opened. */
interface Rendered {
  readonly type: 'rendered';
  readonly change: 'removal' | 'request' | undefined;
}

export type SlotEvent =
  | Navigated
  | Rendered
  | { readonly type: 'requested'; readonly key: Key } // All other guards agree to a change.
  | { readonly type: 'withdrawn' } // A newer request has replaced that one.
  | { readonly type: 'started' } // The router has the write.
  | { readonly type: 'followed'; readonly outcome: 'opened' | 'refused' | 'gone' };

export type Command =
  | 'write' // Navigate to the key of the new state.
  | 'allow' // Answer the request.
  | 'refuse'
  | 'follow' // Open the tab that `seen` means, if the guards agree.
  | 'impose' // Open it without asking them.
  | 'wait'; // Open the tab that `seen` names when it arrives.

export type Step = readonly [SlotState, ...Command[]];

/** The next state, and what to do once it holds. */
export function transition(state: SlotState, event: SlotEvent, facts: Facts): Step {
  const { seen } = state;
  switch (event.type) {
    case 'navigated':
      return afterNavigation(state, event, facts);
    case 'rendered':
      return afterRender(state, event, facts);
    case 'requested':
      if (!facts.isShowing) return [state, 'refuse'];
      if (state.is === 'following' && event.key === facts.meant) return [state, 'allow'];
      return [
        { is: 'queued', seen, key: event.key, cause: 'request', wasAwaiting: isAwaiting(state) },
        'write',
      ];
    case 'withdrawn':
      if (state.is === 'queued') return [asBefore(state)];
      return [state.is === 'writing' ? { ...state, cause: 'withdrawn' } : state];
    case 'started':
      return [state.is === 'queued' ? { ...state, is: 'writing' } : state];
    case 'followed':
      if (event.outcome === 'refused') return [{ is: 'agreed', seen }];
      if (event.outcome === 'gone') return follow(facts, isReused(state));
      // If there was no tab to open, one opens as soon as there is.
      return [
        { is: 'arrived', seen, isReused: isReused(state) },
        ...(facts.meant === undefined ? (['impose'] as const) : []),
      ];
  }
}

/** Whether the page is showing, and neither a guard nor a navigation is awaited. */
export function isAtRest({ is }: SlotState): boolean {
  return is === 'arrived' || is === 'agreed' || is === 'awaiting-tab';
}

function isReused(state: SlotState): boolean {
  return 'isReused' in state && !!state.isReused;
}

function isAwaiting(state: SlotState): boolean {
  return state.is === 'awaiting-tab' || ('wasAwaiting' in state && !!state.wasAwaiting);
}

/** The state after a write that has left the URL as it was. */
function asBefore(state: SlotState): SlotState {
  return { is: isAwaiting(state) ? 'awaiting-tab' : 'arrived', seen: state.seen };
}

function follow({ hasTabs, inUrl: seen }: Facts, isReused: boolean): Step {
  return hasTabs
    ? [{ is: 'following', seen, isReused }, 'follow']
    : [{ is: 'arrived', seen, isReused }, 'impose'];
}

function afterNavigation(state: SlotState, { isOwn, hasMoved }: Navigated, facts: Facts): Step {
  const { inUrl } = facts;
  if (!facts.isShowing) return [{ is: 'away', seen: state.seen }, 'refuse'];

  const hasChanged = inUrl !== state.seen;
  const arrived: SlotState = { is: 'arrived', seen: inUrl };
  switch (state.is) {
    case 'away':
      return hasChanged ? [arrived, 'impose'] : [arrived];
    case 'queued':
      return [state];
    case 'writing': {
      // If the user has gone back to the open tab meanwhile, the next render takes the URL back too.
      if (state.key === inUrl) return [{ is: 'agreed', seen: inUrl }, 'allow'];
      // A route guard has refused or redirected, after the group's guards have had their say.
      const isLatest = state.cause === 'correction' && state.key === facts.open;
      if (isOwn && (isLatest || (state.cause === 'request' && hasChanged))) {
        return [arrived, 'refuse', 'impose'];
      }
      if (!hasChanged) return [asBefore(state), 'refuse'];
      const [next, ...commands] = follow(facts, hasMoved);
      return [next, 'refuse', ...commands];
    }
    default:
      if (hasChanged) return follow(facts, hasMoved);
      if (!hasMoved || state.is === 'following' || state.is === 'awaiting-tab') return [state];
      return [{ ...arrived, isReused: true }];
  }
}

/** A binding, a removal or a move changes the open tab or its key without asking any guard. */
function afterRender(state: SlotState, { change }: Rendered, facts: Facts): Step {
  if (!isAtRest(state)) return [state];
  const { inUrl: seen, meant, open } = facts;
  /** The state that was, if nothing differs: a new one would ask for another render. */
  const goTo = (is: 'arrived' | 'agreed'): Step => [
    state.is === is && state.seen === seen ? state : { is, seen, isReused: isReused(state) },
  ];
  if (!facts.hasTabs) return state.is === 'agreed' ? goTo('arrived') : [state];
  // No text means the default tab, and is also all that the URL can say of no tab.
  if (open === seen || (seen === undefined && open === meant)) return goTo('agreed');

  const isMissing = seen !== undefined && seen !== meant;
  if (isMissing && state.is !== 'agreed') {
    if (state.is === 'awaiting-tab' && !change) return [state];
    if (state.is === 'arrived' && open === meant) {
      // With no default tab either, the group is still looking for both.
      return open === undefined ? [state] : [{ is: 'awaiting-tab', seen }, 'wait'];
    }
    if (change === 'removal') return [{ is: 'arrived', seen }, 'impose'];
  }

  // On a reused page, a tab that was closed cannot be told from one that is being reloaded.
  const correction: SlotState = { is: 'queued', seen, key: open, cause: 'correction' };
  return isMissing && isReused(state) && change === 'removal'
    ? [correction, 'write', 'wait']
    : [correction, 'write'];
}
