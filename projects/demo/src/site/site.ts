import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  type ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { Router, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { PAGES } from '../generated/pages';
import { Search } from './search';

@Component({
  selector: 'app-site',
  imports: [RouterLink, RouterLinkActive, RouterOutlet, Search],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-ready]': 'isReady() || null' },
  template: `
    <header class="masthead">
      <button type="button" class="button skip" (click)="main.focus()">Skip to content</button>
      <a class="brand" routerLink="/"><img src="images/icon.svg" alt="" />ngx-tabkit</a>
      <app-search />
      <button type="button" class="button" [attr.aria-pressed]="isDark()" (click)="toggleScheme()">
        Dark
      </button>
      <button
        type="button"
        class="button menu"
        aria-controls="site-pages"
        [attr.aria-expanded]="isMenuOpen()"
        (click)="isMenuOpen.set(!isMenuOpen())"
      >
        Menu
      </button>
    </header>
    <nav id="site-pages" aria-label="Pages" [class.open]="isMenuOpen()">
      @for (page of pages; track page.path) {
        <a
          routerLink="/{{ page.path }}"
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLinkActiveOptions]="{
            paths: page.path ? 'subset' : 'exact',
            queryParams: 'ignored',
            fragment: 'ignored',
            matrixParams: 'ignored',
          }"
          (click)="isMenuOpen.set(false)"
          >{{ page.data?.['label'] }}</a
        >
      }
    </nav>
    <main #main tabindex="-1"><router-outlet (activate)="onPage()" /></main>
  `,
})
export class Site {
  protected readonly pages = PAGES;
  protected readonly isDark = signal(false);
  protected readonly isMenuOpen = signal(false);
  protected readonly isReady = signal(false);

  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly router = inject(Router);
  private readonly content = viewChild.required<ElementRef<HTMLElement>>('main');

  constructor() {
    afterNextRender(() => this.isDark.set(matchMedia('(prefers-color-scheme: dark)').matches));
  }

  protected toggleScheme(): void {
    this.isDark.update((isDark) => !isDark);
    this.document.documentElement.style.colorScheme = this.isDark() ? 'dark' : 'light';
  }

  /** Starts a new page at its top. The router's own setting would do so for routed tabs too. */
  protected onPage(): void {
    if (this.isReady()) {
      this.content().nativeElement.focus({ preventScroll: true });
      if (this.router.currentNavigation()?.trigger === 'imperative') scrollTo(0, 0);
    }
    afterNextRender(() => this.isReady.set(true), { injector: this.injector });
  }
}
