import type { StripTab } from 'ngx-tabkit/private';
import type { PairedTab, TriggerScene, TriggerView } from '../engine/views';
import { LazySignal } from './lazy-signal';
import { PartMarkup } from './part-markup';

/** Shows a trigger's state: on its element, and as signals. */
export class TriggerMarkup extends PartMarkup<StripTab> implements TriggerView {
  readonly kind = 'trigger';
  disabled = false;

  readonly selected = new LazySignal(false);
  readonly index = new LazySignal(-1);
  readonly panel = new LazySignal<object | undefined>(undefined);

  constructor(part: StripTab, element: HTMLElement) {
    super(part, element, 'tab');
    // A bare `disabled` is meant for the input, but lands on the element too, and would bar focus.
    element.removeAttribute('disabled');
  }

  setInputs(value: unknown, id: string | undefined, disabled: boolean): void {
    this.setName(value, id);
    this.disabled = disabled;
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

  show({ tab, isSelected, isPending, isTabStop, orientation }: TriggerScene): void {
    const { attributes, disabled, element } = this;
    this.selected.set(isSelected);

    this.showTabStop(isTabStop);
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
