import { inject, Injectable, NgZone } from '@angular/core';
import { PageWatcher, type Watched } from './page-watcher';

/** Reads the layout, and returns the step that writes. That returns `true` to be measured again. */
export type Measure = () => () => boolean | void;

/** A list with its measures. */
export interface Measured extends Watched {
  readonly measures: readonly Measure[];
  tabs(): readonly HTMLElement[];
}

/** Measures the lists of a page together: all read and then all write, so the browser lays out once. */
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
    const writes = new Map([...layouts].map((one) => [one, one.measures.map((read) => read())]));
    for (const [layout, steps] of writes) {
      for (const write of steps) if (write()) layout.inNextFrame();
    }
    this.#watcher.flush(layouts);
    for (const layout of layouts) this.#watcher.follow(layout, layout.tabs());
  }
}
