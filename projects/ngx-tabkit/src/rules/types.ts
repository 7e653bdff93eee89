import type { TabActivation } from 'ngx-tabkit/private';
import type { Observable } from 'rxjs';

/** What made another tab open. A binding counts as `code`. */
export type TabChangeReason = 'pointer' | 'keyboard' | 'code' | 'reveal' | 'removal';

/** A change of tab: one that happened, or one that a guard is asked about. */
export interface TabChange<T = unknown> {
  /** The position of the tab that opens. A guard sees -1 for `select(-1)`. */
  readonly index: number;
  /** Its value, if it has one. */
  readonly value: T | undefined;
  /** The position that the tab open before had, or -1 if none was open. */
  readonly previousIndex: number;
  /** That tab's value, if it had one. */
  readonly previousValue: T | undefined;
  /** What caused the change. */
  readonly reason: TabChangeReason;
}

/** Allows a change of tab by answering `true`. Of an Observable, the first value counts. */
export type TabGuard<T = unknown> = (
  change: TabChange<T>,
) => boolean | PromiseLike<boolean | undefined> | Observable<boolean | undefined>;

/** What a directive that builds on a group can change about it, with `override`. */
export interface TabGroupOverrides {
  /** Used in place of the `activation` input. */
  readonly activation?: TabActivation;
  /** Hides the closed panel of an enabled tab, and returns the function that shows it again. */
  readonly hidePanel?: (panel: HTMLElement) => () => void;
  /** Creates the lazy content of every enabled tab, for as long as the override lasts. */
  readonly eagerContent?: boolean;
}
