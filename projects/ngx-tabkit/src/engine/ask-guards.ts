import { type ErrorHandler, untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import type { TabChange, TabGuard } from '../rules/types';

/**
 * Asks guards in turn about one change, synchronously for as long as they answer so. Once `asking` is
 * closed, no further guard is asked and there is no verdict.
 */
export function askGuards(
  guards: Iterator<TabGuard>,
  asking: Subscription,
  change: () => TabChange,
  onVerdict: (allowed: boolean) => void,
  errors: ErrorHandler,
): void {
  const guard = guards.next();
  if (guard.done) return onVerdict(true);

  const turn = new Subscription();
  asking.add(turn);
  const next = (answer?: unknown): void => {
    if (turn.closed) return;
    turn.unsubscribe();
    // An effect of the app's may give the answer.
    untracked(() =>
      answer === true ? askGuards(guards, asking, change, onVerdict, errors) : onVerdict(false),
    );
  };
  const error = (cause: unknown): void => {
    next(false);
    errors.handleError(cause);
  };

  try {
    const answer = guard.value(change());
    if (!answer || typeof answer !== 'object') next(answer);
    else if ('then' in answer) answer.then(next, error);
    else turn.add(answer.subscribe({ next, error, complete: next }));
  } catch (cause) {
    error(cause);
  }
}
