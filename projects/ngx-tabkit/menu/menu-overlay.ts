import { Directive, ElementRef, inject, input, type OnInit } from '@angular/core';
import { parentOf } from 'ngx-tabkit/private';

/** Outside a modal dialog everything is inert, and a click outside a popover closes it. */
const LAYER = 'dialog, [popover]:not([popover="manual"])';

/** The menu opens in an overlay, where it inherits nothing from the group. */
const CARRIED_STYLES = [
  'direction',
  'color-scheme',
  'font-family',
  '--tk-menu-background',
  '--tk-menu-color',
  '--tk-radius',
];

/** Gives a `cdkMenu` the styles of the element that it belongs to, and a place in its dialog or popover. */
@Directive({ selector: '[tkMenuOverlay]', host: { 'data-tk-part': 'menu' } })
export class MenuOverlay implements OnInit {
  /** The element that the menu belongs to. */
  readonly tkMenuOverlay = input.required<HTMLElement>();

  readonly #menu: HTMLElement = inject(ElementRef).nativeElement;

  /** By now the overlay is attached, and no item has focus yet. */
  ngOnInit(): void {
    const style = getComputedStyle(this.tkMenuOverlay());
    for (const name of CARRIED_STYLES) {
      this.#menu.style.setProperty(name, style.getPropertyValue(name));
    }
    this.#moveAboveModal();
  }

  /** The CDK has no option for it. */
  #moveAboveModal(): void {
    let layer: Node | undefined = this.tkMenuOverlay();
    while (layer && !(layer as Element).matches?.(LAYER)) layer = parentOf(layer);
    const overlay = this.#menu.closest('.cdk-overlay-pane')?.parentElement;
    if (!layer || !overlay || overlay.parentNode === layer) return;

    layer.appendChild(overlay);
    // Moving a popover hides it.
    if (overlay.popover) overlay.showPopover();
    else overlay.style.setProperty('position', 'fixed');
  }
}
