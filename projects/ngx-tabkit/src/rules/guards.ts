import type { Unsubscribable } from 'rxjs';
import type { TabChange, TabGuard } from './types';

export interface AddedGuard {
  readonly guard: TabGuard<never>;
  readonly isLast: boolean;
}

/**
 * The guards in the order in which they are asked. It is lazy, so that a guard that is removed while
 * an earlier one waits is not asked.
 */
export function* guardsInTurn(
  canChange: TabGuard<never> | null | undefined,
  added: Iterable<AddedGuard>,
): Iterator<TabGuard> {
  if (canChange) yield canChange as TabGuard;
  for (const turn of [false, true]) {
    for (const { guard, isLast } of added) if (isLast === turn) yield guard as TabGuard;
  }
}

export interface Inquiry {
  readonly change: () => TabChange;
  /** Once it is aborted, no further guard is asked and there is no verdict. */
  readonly signal: AbortSignal;
  /** Runs what follows an answer, which comes from somewhere in the app's code. */
  readonly resume: (step: () => void) => void;
  readonly onVerdict: (allowed: boolean) => void;
  readonly onError: (error: unknown) => void;
}

/** Asks guards in turn about one change, synchronously for as long as they answer so. */
export function askGuards(guards: Iterator<TabGuard>, inquiry: Inquiry): void {
  const { change, signal, resume, onVerdict, onError } = inquiry;
  const guard = guards.next();
  if (guard.done) return onVerdict(true);

  let isAnswered = false;
  let subscription: Unsubscribable | undefined;
  const stop = (): void => subscription?.unsubscribe();
  const next = (answer?: unknown): void => {
    if (isAnswered || signal.aborted) return;
    isAnswered = true;
    stop();
    resume(() => (answer === true ? askGuards(guards, inquiry) : onVerdict(false)));
  };
  const error = (cause: unknown): void => {
    next(false);
    onError(cause);
  };

  try {
    const answer = guard.value(change());
    if (!answer || typeof answer !== 'object') next(answer);
    else if ('then' in answer) answer.then(next, error);
    else subscription = answer.subscribe({ next, error, complete: next });
  } catch (cause) {
    error(cause);
  }
  if (isAnswered || signal.aborted) stop();
  else signal.onabort = stop;
}
