import { Location } from '@angular/common';
import { ErrorHandler, inject, Injectable } from '@angular/core';
import {
  type NavigationBehaviorOptions,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationSkipped,
  NavigationStart,
  Router,
  type UrlTree,
} from '@angular/router';
import { currentUrl } from './current-url';

/** Makes the navigations of all tabs, and tells them from the app's. */
@Injectable({ providedIn: 'root' })
export class TabNavigator {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly errors = inject(ErrorHandler);
  /** The id of the tabs' latest navigation, or `next` while the router has not given it one. */
  private ownId: number | 'next' | undefined;

  constructor() {
    this.router.events.subscribe((event) => {
      if (event instanceof NavigationStart || event instanceof NavigationSkipped) {
        if (this.ownId === 'next') this.ownId = event.id;
      } else if (event instanceof NavigationCancel && event.id === this.ownId) {
        if (event.code === NavigationCancellationCode.Redirect) this.ownId = 'next';
      }
    });
  }

  get url(): UrlTree {
    return currentUrl(this.router, this.location);
  }

  /** Whether the navigation that is running, or just ending, is one of the tabs' or its redirect. */
  get isNavigating(): boolean {
    const running = this.router.currentNavigation();
    return !!running && (this.ownId === 'next' || this.ownId === running.id);
  }

  navigate(url: UrlTree, options: NavigationBehaviorOptions): void {
    this.ownId = 'next';
    this.router
      .navigateByUrl(url, options)
      .catch((error: unknown) => this.errors.handleError(error));
  }
}
