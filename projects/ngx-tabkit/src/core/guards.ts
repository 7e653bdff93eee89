import type { Unsubscribable } from 'rxjs';
import type { TabChange, TabGuard } from './types';

/** One round of asking guards about one change. It runs synchronously for as long as they do. */
export class GuardRound<T> {
  private over = false;
  private subscription?: Unsubscribable;

  constructor(
    private readonly guards: Iterator<TabGuard<T>>,
    private readonly change: TabChange<T>,
    private readonly onVerdict: (allowed: boolean) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  askNext(): void {
    const guard = this.guards.next();
    if (guard.done) return this.finish(true);

    let answered = false;
    const next = (answer?: unknown): void => {
      if (answered || this.over) return;
      answered = true;
      this.subscription?.unsubscribe();
      if (answer === true) this.askNext();
      else this.finish(false);
    };
    const error = (cause: unknown): void => {
      next(false);
      this.onError(cause);
    };

    try {
      const answer = guard.value(this.change);
      if (!answer || typeof answer !== 'object') {
        next(answer);
      } else if ('subscribe' in answer) {
        const subscription = answer.subscribe({ next, error, complete: next });
        if (answered || this.over) subscription.unsubscribe();
        else this.subscription = subscription;
      } else {
        Promise.resolve(answer).then(next, error);
      }
    } catch (cause) {
      error(cause);
    }
  }

  /** Ends the round without a verdict. */
  cancel(): void {
    this.over = true;
    this.subscription?.unsubscribe();
  }

  private finish(allowed: boolean): void {
    this.over = true;
    this.onVerdict(allowed);
  }
}
