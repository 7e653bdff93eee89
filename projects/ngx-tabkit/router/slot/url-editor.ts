import { inject, Injectable } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { lastNavigation } from 'ngx-tabkit/private/links';
import { filter, take } from 'rxjs';
import { endsNavigating } from '../url/router-state';
import { TabNavigator } from '../url/tab-navigator';

export interface UrlEdit {
  readonly apply: (url: UrlTree) => void;
  readonly pushes: boolean;
  readonly onStart: () => void;
}

/** Makes one navigation of the edits of all groups, since a second one would cancel the first. */
@Injectable({ providedIn: 'root' })
export class UrlEditor {
  readonly #router = inject(Router);
  readonly #navigator = inject(TabNavigator);
  /** Each group's latest edit. Every navigation carries it, until the group drops it. */
  readonly #edits = new Map<object, UrlEdit>();
  #isQueued = false;

  edit(owner: object, edit: UrlEdit): void {
    this.#edits.set(owner, edit);
    if (!this.#isQueued) queueMicrotask(() => this.#navigate());
    this.#isQueued = true;
  }

  drop(owner: object): void {
    this.#edits.delete(owner);
  }

  #navigate(): void {
    const router = this.#router;
    const navigator = this.#navigator;
    if (router.currentNavigation() && !navigator.isNavigating) {
      // Ours would cancel the app's. It goes after it, if the group is still there by then.
      const ended = router.events.pipe(
        filter((event) => endsNavigating(event, router)),
        take(1),
      );
      ended.subscribe(() => queueMicrotask(() => this.#navigate()));
      return;
    }

    this.#isQueued = false;
    const edits = [...this.#edits.values()];
    if (edits.length === 0) return;

    const edited = (url: string | UrlTree): UrlTree => {
      const copy = router.parseUrl(typeof url === 'string' ? url : router.serializeUrl(url));
      for (const edit of edits) edit.apply(copy);
      return copy;
    };
    for (const edit of edits) edit.onStart();
    // A page that keeps its route out of the address bar goes on doing so.
    const { state, browserUrl, skipLocationChange } = lastNavigation(router)?.extras ?? {};
    navigator.navigate(edited(navigator.urlOf()), {
      state,
      browserUrl: browserUrl && edited(browserUrl),
      skipLocationChange,
      replaceUrl: !edits.some(({ pushes }) => pushes),
      scroll: 'manual',
    });
  }
}
