import { Directive, ElementRef, HostAttributeToken, inject, input } from '@angular/core';
import { injectListen, preventDefault } from 'ngx-tabkit/private';
import { injectTabsLabels } from '../labels/labels';
import { injectTabScroller } from './tab-scroller';

/** Pages the group's `tkTabScroller`. It goes outside the list, and is off at its end. */
@Directive({
  selector: '[tkTabScrollButton]',
  host: {
    type: 'button',
    // The keyboard has the arrow keys, and Tab should lead from the list to the panel.
    tabindex: '-1',
    'data-tk-part': 'scroll-button',
    '[attr.data-edge]': 'tkTabScrollButton()',
    '[attr.aria-label]': 'label()',
    '[attr.disabled]': 'isOn() ? null : ""',
    '[attr.aria-disabled]': 'isNative || isOn() ? null : true',
    '(mousedown)': 'keepFocus($event)',
    '(click)': 'scroller()?.page(tkTabScrollButton())',
  },
})
export class TabScrollButton {
  /** Where the button leads: towards the first tab, or the last. */
  readonly tkTabScrollButton = input.required<'start' | 'end'>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isNative = this.element.localName === 'button';
  protected readonly scroller = injectTabScroller(this.element);
  private readonly labels = injectTabsLabels();
  private readonly ownLabel = inject(new HostAttributeToken('aria-label'), { optional: true });

  constructor() {
    const { element } = this;
    const listen = injectListen();
    if (!this.isNative) return;
    // A disabled button gets no `mousedown` to prevent, so it is on from the press until then.
    listen(element, 'pointerdown', () => element.removeAttribute('disabled'));
    for (const type of ['mousedown', 'pointercancel', 'contextmenu']) {
      listen(element, type, (event) => {
        if (type === 'mousedown') this.keepFocus(event);
        element.toggleAttribute('disabled', !this.isOn());
      });
    }
  }

  protected isOn(): boolean {
    const scroller = this.scroller();
    return !!scroller && (this.isStart() ? scroller.overflowStart() : scroller.overflowEnd());
  }

  protected label(): string {
    return this.ownLabel ?? (this.isStart() ? this.labels.scrollStart : this.labels.scrollEnd);
  }

  /** A button that turns off would drop the focus that it took. */
  protected keepFocus(event: Event): void {
    preventDefault(event);
  }

  private isStart(): boolean {
    return this.tkTabScrollButton() === 'start';
  }
}
