import { inject, Injectable, NgZone } from '@angular/core';
import { PageWatcher, type Watched } from './page-watcher';

/**
 * Work that reads the layout and writes to the page by turns. It starts by reading, and each `yield`
 * ends a turn.
 */
export type Turns<Result = void> = Generator<void, Result, void>;

export type Measure = () => Turns;

/** A list with its measures. */
export interface Measured extends Watched {
  readonly measures: readonly Measure[];
}

/** Measures the lists of a page in step, so the browser lays out once for a turn, and not for a list. */
@Injectable({ providedIn: 'root' })
export class PageLayout {
  readonly #zone = inject(NgZone);
  readonly #watcher = this.#zone.runOutsideAngular(() => new PageWatcher());
  readonly #due = new Set<Measured>();
  /** Not `due` before that frame: a microtask of the frame that asked would measure too early. */
  readonly #dueInFrame = new Set<Measured>();

  soon(layout: Measured): void {
    if (this.#due.size === 0) {
      this.#zone.runOutsideAngular(() => queueMicrotask(() => this.#measure()));
    }
    this.#due.add(layout);
  }

  inNextFrame(layout: Measured): void {
    if (this.#dueInFrame.size === 0) {
      requestAnimationFrame(() => {
        for (const waiting of this.#dueInFrame) this.soon(waiting);
        this.#dueInFrame.clear();
      });
    }
    this.#dueInFrame.add(layout);
  }

  forget(layout: Measured): void {
    this.#due.delete(layout);
    this.#dueInFrame.delete(layout);
    this.#watcher.forget(layout);
  }

  #measure(): void {
    this.#watcher.flush();
    const layouts = new Set(this.#due);
    this.#due.clear();
    let running = [...layouts].flatMap(({ measures }) => measures.map((measure) => measure()));
    while (running.length > 0) running = running.filter((turns) => !turns.next().done);
    this.#watcher.flush(layouts);
    for (const layout of layouts) this.#watcher.follow(layout);
  }
}
