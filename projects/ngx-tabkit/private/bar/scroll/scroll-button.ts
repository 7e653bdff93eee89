import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { injectListen, injectStrip, injectTabsLabels, writeAttribute } from 'ngx-tabkit/private';
import { injectHold } from './hold';
import { injectControl } from './scrolling';

/** Pages the strip's scroller, on and on while held. It goes outside the list. */
@Directive({
  selector: '[tkTabScrollButton]',
  host: {
    type: 'button',
    // The keyboard has the arrow keys, and Tab should lead from the list to the panel.
    tabindex: '-1',
    'data-tk-part': 'scroll-button',
    '[attr.data-edge]': 'tkTabScrollButton()',
    '[attr.aria-label]': 'label()',
    '(click)': 'onClick($event)',
  },
})
export class ScrollButton {
  /** Where the button leads: towards the first tab, or the last. */
  readonly tkTabScrollButton = input.required<'start' | 'end'>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly isNative = this.#element.localName === 'button';
  readonly #scroller = injectControl(injectStrip(), this.#element);
  readonly #labels = injectTabsLabels();
  readonly #endsHold = injectHold(this.#element, () => {
    if (this.isOn()) this.#page();
    return this.isOn();
  });

  constructor() {
    // Host bindings would have the view around it, with all its tabs, checked when an edge is reached.
    effect(() => {
      writeAttribute(this.#element, 'disabled', this.isOn() ? null : '');
      writeAttribute(this.#element, 'aria-disabled', this.isNative || this.isOn() ? null : 'true');
    });
    // A button that turns off would drop the focus that it took. A host listener would also wake a
    // `hydrate on interaction` block, and the click that follows would be lost.
    injectListen()(this.#element, 'mousedown', (event) => event.preventDefault());
  }

  protected isOn(): boolean {
    const scroller = this.#scroller();
    return !!scroller && (this.#isStart() ? scroller.overflowStart() : scroller.overflowEnd());
  }

  protected label(): string {
    return this.#isStart() ? this.#labels.scrollStart : this.#labels.scrollEnd;
  }

  protected onClick(event: Event): void {
    if (!this.#endsHold(event)) this.#page();
  }

  #page(): void {
    this.#scroller()?.page(this.tkTabScrollButton());
  }

  #isStart(): boolean {
    return this.tkTabScrollButton() === 'start';
  }
}
