import type { Tab, TriggerState, TriggerView } from '../engine/views';
import { LazySignal } from './lazy-signal';
import { PartMarkup } from './part-markup';

/** Shows a trigger's state: on its element, and as signals. */
export class TriggerMarkup extends PartMarkup implements TriggerView {
  readonly kind = 'trigger';
  disabled = false;

  readonly selected = new LazySignal(false);
  readonly index = new LazySignal(-1);
  readonly panel = new LazySignal<object | undefined>(undefined);

  constructor(part: object, element: HTMLElement) {
    super(part, element, 'tab');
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
    // A bare `disabled` also lands on the element, where it would make focus impossible.
    element.removeAttribute('disabled');
  }

  place({ index, panel }: Tab): void {
    this.index.set(index);
    this.panel.set(panel?.part);
  }

  show({ tab, isSelected, isPending, isTabStop, orientation }: TriggerState): void {
    const { attributes, element } = this;
    this.selected.set(isSelected);

    this.showTabStop(isTabStop);
    attributes.set('aria-selected', `${isSelected}`);
    attributes.offer('aria-controls', tab.panel?.id);
    attributes.offer('aria-disabled', tab.disabled && 'true', () =>
      element.hasAttribute('data-disabled'),
    );
    attributes.set('data-selected', isSelected);
    attributes.set('data-disabled', tab.disabled);
    attributes.set('data-pending', isPending);
    attributes.set('data-orientation', orientation);
  }

  showTabStop(isStop: boolean): void {
    // Even if the app wrote them, these two must rove, or the list has no single tab stop.
    this.attributes.offer('tabindex', isStop ? '0' : '-1', isRoving);
  }
}

function isRoving(tabindex: string): boolean {
  return tabindex === '0' || tabindex === '-1';
}
