import { Location } from '@angular/common';
import { ErrorHandler, inject, Injectable } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { filter, take } from 'rxjs';
import { endsNavigating } from './router-state';

export interface UrlEdit {
  readonly apply: (url: UrlTree) => void;
  readonly pushes: boolean;
  readonly onStart: () => void;
  /** Whether the group that asked still waits for it. */
  readonly isWanted: () => boolean;
}

/** Makes one navigation of the edits of all groups, since a second one would cancel the first. */
@Injectable({ providedIn: 'root' })
export class UrlEditor {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly errors = inject(ErrorHandler);
  /** Each group's latest edit, until a navigation that carries it has ended. */
  private readonly edits = new Map<object, UrlEdit>();
  private isQueued = false;
  private round = 0;
  private navigationId?: number;

  /** The URL now. Before the first navigation has ended, the router's own still says `/`. */
  get current(): UrlTree {
    const { router } = this;
    const first = router.navigated ? undefined : router.currentNavigation()?.finalUrl;
    const url = router.navigated ? router.url : this.location.path(true);
    return first ?? router.parseUrl(url);
  }

  edit(owner: object, edit: UrlEdit): void {
    this.edits.set(owner, edit);
    if (!this.isQueued) queueMicrotask(() => void this.navigate());
    this.isQueued = true;
  }

  private async navigate(): Promise<void> {
    const { router } = this;
    const running = router.currentNavigation();
    if (running && running.id !== this.navigationId) {
      // Ours would cancel the app's. It goes after it, if the group is still there by then.
      const ended = router.events.pipe(filter(endsNavigating), take(1));
      ended.subscribe(() => queueMicrotask(() => void this.navigate()));
      return;
    }

    const round = ++this.round;
    const edits = [...this.edits.values()].filter(({ isWanted }) => isWanted());
    const url = router.parseUrl(router.url);
    this.isQueued = false;
    for (const edit of edits) {
      edit.apply(url);
      edit.onStart();
    }

    const replaceUrl = !edits.some(({ pushes }) => pushes);
    try {
      if (edits.length > 0) {
        const { state } = router.lastSuccessfulNavigation()?.extras ?? {};
        const result = router.navigateByUrl(url, { replaceUrl, state, scroll: 'manual' });
        this.navigationId = router.currentNavigation()?.id;
        await result;
      }
    } catch (error) {
      this.errors.handleError(error);
    }
    // A later round has taken these edits over, and ends them itself.
    if (round !== this.round) return;
    for (const [owner, edit] of this.edits) {
      if (edits.includes(edit) || !edit.isWanted()) this.edits.delete(owner);
    }
  }
}
