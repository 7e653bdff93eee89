import { signal } from '@angular/core';
import type { StripTab } from 'ngx-tabkit/private';
import type { PairedTab, TriggerScene, TriggerView } from '../engine/views';
import { type Part, PartMarkup } from './part-markup';

/** Shows a trigger's state: on its element, and as signals. */
export class TriggerMarkup extends PartMarkup<Part & StripTab> implements TriggerView {
  readonly kind = 'trigger';

  readonly index = signal(-1);
  readonly panel = signal<object | undefined>(undefined);

  constructor(part: Part & StripTab) {
    super(part);
    // A bare `disabled` is meant for the input, but lands on the element too, and would bar focus.
    this.element.removeAttribute('disabled');
  }

  prepare(): void {
    const { element } = this;
    if (element.localName === 'button' && !element.hasAttribute('type')) {
      element.setAttribute('type', 'button');
    }
  }

  place({ index, panel }: PairedTab): void {
    this.index.set(index);
    this.panel.set(panel?.part);
  }

  show({ tab, isSelected, isPending, orientation }: TriggerScene): void {
    const { attributes, element } = this;
    const disabled = this.part.disabled();
    this.selected.set(isSelected);

    attributes.set('aria-selected', `${isSelected}`);
    attributes.offer('aria-controls', tab.panel?.id);
    attributes.offer('aria-disabled', disabled && 'true', () =>
      element.hasAttribute('data-disabled'),
    );
    attributes.set('data-selected', isSelected);
    attributes.set('data-disabled', disabled);
    attributes.set('data-pending', isPending);
    attributes.set('data-orientation', orientation);
  }

  showTabStop(isStop: boolean): void {
    const current = this.element.getAttribute('tabindex');
    // Even if the app wrote them, 0 and -1 must rove, or the list has no single tab stop.
    if (!current || current === (isStop ? '-1' : '0')) {
      this.element.setAttribute('tabindex', isStop ? '0' : '-1');
    }
  }
}
