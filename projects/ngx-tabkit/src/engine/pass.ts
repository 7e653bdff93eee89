import { ChangeDetectorRef, effect, inject, NgZone, signal, untracked } from '@angular/core';

type Phase =
  /** Nothing has changed since the last pass. */
  | 'settled'
  /** Something has changed, and Angular has been asked to check the group. */
  | 'due'
  /** Angular is checking the group, and nothing has changed so far. */
  | 'checking'
  /** Angular is checking the group, and something has changed. */
  | 'collecting'
  | 'destroyed';

/** The work that a pass times. */
export interface PassSteps {
  /** Looks for changes that nobody reports, and calls `request` if there are any. */
  poll(): void;
  /** Orders the parts, chooses the open tab and shows it. */
  settle(): void;
  /** Whether the app has yet to hear of something. */
  isBehind(): boolean;
  /** Reads the bindings, so that a change of theirs calls this again. */
  track(): void;
  /** Takes the app's requests and gives it the news. Never called during a check. */
  betweenChecks(): void;
}

/**
 * Fits a group into change detection. However much changes, the group settles once, when its view
 * and those of any wrappers have been checked, and tells the app in an effect after that.
 */
export class Pass {
  /** How many checks in a row an exception has cut short. */
  failures = 0;

  readonly #view = inject(ChangeDetectorRef);
  readonly #wakeUps = signal(0);
  readonly #zone = inject(NgZone);
  #phase: Phase = 'due';

  constructor(private readonly steps: PassSteps) {
    // An effect runs on the server too, and Angular checks again the views that it marks. So a
    // write-back reaches a plain field within the same tick, without NG0100.
    effect(() => {
      this.#wakeUps();
      steps.track();
      if (this.isInCheck) this.#collect();
      else untracked(() => this.#betweenChecks());
    });
  }

  get isInCheck(): boolean {
    return this.#phase === 'checking' || this.#phase === 'collecting';
  }

  /** Asks for a pass. It comes even if only a wrapper's view was going to be checked. */
  request(): void {
    if (this.isInCheck) {
      this.#collect();
    } else if (this.#phase !== 'destroyed') {
      this.#phase = 'due';
      this.#wake();
    }
  }

  checkStarted(): void {
    if (this.#hasChanges()) this.#collect();
    else this.#phase = 'checking';
  }

  checkEnded(): void {
    this.failures = 0;
    this.#run();
  }

  destroy(): void {
    this.#phase = 'destroyed';
  }

  #collect(): void {
    if (this.#phase === 'collecting') return;
    this.#phase = 'collecting';
    // A check is synchronous. If it has not ended by then, the app's code has thrown in it.
    this.#zone.runOutsideAngular(() =>
      queueMicrotask(() => this.isInCheck && this.#zone.run(() => this.#recover())),
    );
  }

  /** Some parts may have missed their inputs, so it settles without a check only if a second one fails. */
  #recover(): void {
    this.#phase = 'due';
    if (++this.failures === 1) return this.#wake();
    this.#run();
    this.steps.betweenChecks();
  }

  #run(): void {
    this.steps.poll();
    if (this.#hasChanges()) {
      this.#phase = 'checking';
      this.steps.settle();
    }
    this.#phase = this.#hasChanges() ? 'due' : 'settled';
    if (this.#phase === 'due' || this.steps.isBehind()) this.#wake();
  }

  #hasChanges(): boolean {
    return this.#phase === 'due' || this.#phase === 'collecting';
  }

  #betweenChecks(): void {
    this.steps.betweenChecks();
    if (this.#phase === 'due') this.#view.markForCheck();
  }

  #wake(): void {
    untracked(() => this.#wakeUps.update((count) => count + 1));
  }
}
