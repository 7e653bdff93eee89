import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { GROUPS } from '../generated/navigation';
import { TO_TOP } from './page-scroll';
import { Preferences } from './preferences';
import { Search } from './search';

@Component({
  selector: 'app-site',
  imports: [Preferences, RouterLink, RouterLinkActive, RouterOutlet, Search],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-ready]': 'isReady() || null' },
  template: `
    <header class="masthead">
      <button type="button" class="button skip" (click)="main.focus()">Skip to content</button>
      <a class="brand" routerLink="/" [info]="toTop"
        ><img src="images/icon.svg" alt="" />ngx-tabkit</a
      >
      <app-search />
      <app-preferences />
      <button
        #menu
        type="button"
        class="button menu"
        aria-controls="site-pages"
        [attr.aria-expanded]="isMenuOpen()"
        (click)="toggleMenu()"
        (keydown.escape)="closeMenu(menu)"
      >
        Menu
      </button>
    </header>
    <nav id="site-pages" aria-label="Pages" [class.open]="isMenuOpen()">
      @for (group of groups; track group) {
        <div>
          <p [id]="'site-group-' + $index">{{ group.name }}</p>
          <ul [attr.aria-labelledby]="'site-group-' + $index">
            @for (link of group.links; track link) {
              <li>
                <a
                  routerLink="/{{ link.path }}"
                  [info]="toTop"
                  routerLinkActive
                  ariaCurrentWhenActive="page"
                  [routerLinkActiveOptions]="{
                    paths: link.path ? 'subset' : 'exact',
                    queryParams: 'ignored',
                    fragment: 'ignored',
                    matrixParams: 'ignored',
                  }"
                  (click)="closeMenu(main)"
                  (keydown.escape)="closeMenu(menu)"
                  >{{ link.label }}</a
                >
              </li>
            }
          </ul>
        </div>
      }
    </nav>
    <!-- An open menu would hide what has focus here. -->
    <main #main tabindex="-1" (focusin)="isMenuOpen.set(false)">
      <router-outlet (activate)="onPage()" />
    </main>
  `,
})
export class Site {
  protected readonly groups = GROUPS;
  protected readonly toTop = TO_TOP;
  protected readonly isMenuOpen = signal(false);
  protected readonly isReady = signal(false);

  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly injector = inject(Injector);

  protected toggleMenu(): void {
    this.isMenuOpen.update((isOpen) => !isOpen);
    // On a busy page, Tab may come before the next render, and would pass the hidden links by.
    this.changeDetector.detectChanges();
  }

  /** Focus goes on to `next`, since a link that hides would drop it. */
  protected closeMenu(next: HTMLElement): void {
    if (this.isMenuOpen()) next.focus({ preventScroll: true });
    this.isMenuOpen.set(false);
  }

  protected onPage(): void {
    afterNextRender(() => this.isReady.set(true), { injector: this.injector });
  }
}
