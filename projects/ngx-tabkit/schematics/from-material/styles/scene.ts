// What goes into the translation of a selector, and what comes out.
import type { Kind, LayerName } from './layers';

/** What a selector has said so far. A nested rule starts from that of the rule around it. */
export interface Scene {
  /** What its last compound stands for, if that is something of Material's. */
  readonly layer?: LayerName;
  /** Whether only a name of the app's says so, such as a `labelClass`. */
  readonly isMarked?: boolean;
  readonly kind?: Kind;
  /** Whether it reaches beyond a component's own template, and whether it is bound to that component. */
  readonly isDeep: boolean;
  readonly isScoped: boolean;
  /** The classes, ids and elements that it asks for before it names Material's, and on their host. */
  readonly around: readonly string[];
  /** Whether it names anything of Material's. */
  readonly isMaterial: boolean;
  /** Whether it names a `labelClass` or a `bodyClass` that a component's rule cannot reach on Material. */
  readonly wakes?: boolean;
  readonly specificity?: number;
  /** Whether ours is a single compound, with the rules around it. */
  readonly isAlone?: boolean;
}

export interface Options {
  /** Whether the rule must go on serving Material. */
  readonly servesBoth: boolean;
  /** The kind that all moved uses are of, if they are of one. */
  readonly onlyKind: Kind | undefined;
  /** The app's own names for hosts, tabs, links and panels, as a selector writes them. */
  readonly marks: ReadonlyMap<string, LayerName>;
  /** Those of them that no element around a use has too. */
  readonly soleMarks?: ReadonlyMap<string, LayerName>;
  /** Whether a `<nav>` has moved, which a selector may name by its element. */
  readonly hasNav: boolean;
}

/** Why a selector may not find the same afterwards. `wording.ts` tells each in full. */
export type Doubt =
  'no-counterpart' | 'hover' | 'inner-boxes' | 'reaches-all' | 'reaches-content' | 'reaches-panels';

export interface Mapped {
  readonly scene: Scene;
  /** What selects the same in our tabs. It is the original if nothing has to change. */
  readonly text: string;
  /** `dead` matched nothing, and `lost` has no counterpart. */
  readonly verdict: 'carried' | 'dead' | 'lost';
  readonly doubt: Doubt | undefined;
  /** Whether the original matches other elements too, so that it has to be kept. */
  readonly isShared: boolean;
  /** Whether it has only gained alternatives in `:not()` or the like, and so serves Material too. */
  readonly isWidened?: boolean;
  /** The layer whose declarations these are. None for a pseudo-element or an element of the app's. */
  readonly subject: LayerName | undefined;
}
