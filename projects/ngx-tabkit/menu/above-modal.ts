import { Directive, ElementRef, inject, input, type OnInit } from '@angular/core';
import { parentOf } from 'ngx-tabkit/private';

/** Outside a modal dialog everything is inert, and a click outside a popover closes it. */
const LAYER = 'dialog, [popover]:not([popover="manual"])';

/** Moves a menu's overlay into the dialog or popover around its button. The CDK has no option for it. */
@Directive({ selector: '[tkAboveModal]' })
export class AboveModal implements OnInit {
  /** The element that the menu belongs to. */
  readonly tkAboveModal = input.required<HTMLElement>();

  readonly #menu: HTMLElement = inject(ElementRef).nativeElement;

  /** By now the overlay is attached, and no item has focus yet. */
  ngOnInit(): void {
    let layer: Node | undefined = this.tkAboveModal();
    while (layer && !(layer as Element).matches?.(LAYER)) layer = parentOf(layer);
    const overlay = this.#menu.parentElement?.parentElement;
    if (!layer || !overlay || overlay.parentNode === layer) return;

    layer.appendChild(overlay);
    // Moving a popover hides it.
    if (overlay.popover) overlay.showPopover();
    else overlay.style.setProperty('position', 'fixed');
  }
}
