import { Directive, ElementRef, HostAttributeToken, inject } from '@angular/core';
import { injectListen, provideStrip } from 'ngx-tabkit/private';
import { ScrollButton } from 'ngx-tabkit/private/bar';
import { injectNearestStrip } from './nearest-strip';

/**
 * Pages the group's `tkTabScroller`, and keeps paging while it is held down. It goes outside the list.
 *
 * ```html
 * <button tkTabScrollButton="end" aria-label="Show later tabs">›</button>
 * ```
 */
@Directive({
  selector: '[tkTabScrollButton]',
  providers: [provideStrip(() => injectNearestStrip('tkTabScrollButton'))],
})
export class TabScrollButton extends ScrollButton {
  readonly #ownLabel = inject(new HostAttributeToken('aria-label'), { optional: true });

  constructor() {
    super();
    if (!this.isNative) return;
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const listen = injectListen();
    // A disabled button gets no `mousedown` to prevent, so it is on from the press until then.
    listen(element, 'pointerdown', () => element.removeAttribute('disabled'));
    listen(element, ['mousedown', 'pointercancel', 'contextmenu'], () =>
      element.toggleAttribute('disabled', !this.isOn()),
    );
  }

  protected override label(): string {
    return this.#ownLabel ?? super.label();
  }
}
