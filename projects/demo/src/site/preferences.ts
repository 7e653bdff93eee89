import { Directionality } from '@angular/cdk/bidi';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  signal,
} from '@angular/core';
import { store } from './storage';

/** The switches for dark mode and RTL. A script in index.html applies what they have stored. */
@Component({
  selector: 'app-preferences',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" class="button" [attr.aria-pressed]="isDark()" (click)="toggleScheme()">
      Dark
    </button>
    <button
      type="button"
      class="button"
      title="Show the examples from right to left"
      [attr.aria-pressed]="directionality.valueSignal() === 'rtl'"
      (click)="toggleDirection()"
    >
      RTL
    </button>
  `,
  styles: ':host { display: contents; }',
})
export class Preferences {
  protected readonly isDark = signal(false);
  protected readonly directionality = inject(Directionality);
  private readonly root = inject(DOCUMENT).documentElement;

  constructor() {
    afterNextRender(() => {
      const chosen = this.root.style.colorScheme;
      this.isDark.set(
        chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches,
      );
    });
  }

  protected toggleScheme(): void {
    this.isDark.update((isDark) => !isDark);
    const scheme = this.isDark() ? 'dark' : 'light';
    this.root.style.colorScheme = scheme;
    store('localStorage', 'tabkit-site-scheme', scheme);
  }

  protected toggleDirection(): void {
    const direction = this.directionality.value === 'rtl' ? 'ltr' : 'rtl';
    this.root.dir = direction;
    // The CDK reads the attribute only once, and its dialogs and menus go by what it has read.
    this.directionality.valueSignal.set(direction);
    this.directionality.change.emit(direction);
    store('localStorage', 'tabkit-site-direction', direction);
  }
}
