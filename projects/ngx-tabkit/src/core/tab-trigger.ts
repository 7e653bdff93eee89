import { hasModifierKey } from '@angular/cdk/keycodes';
import {
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  type Signal,
} from '@angular/core';
import { Attributes } from './attributes';
import { focusedElement, isInField, staysOnPage } from './dom';
import { injectTabGroup } from './inject-tab-group';
import { LazySignal } from './lazy-signal';
import { PartId } from './part-id';
import { TAB_PART } from './part-token';
import { preventDefault } from './platform';
import type { TabPanel } from './tab-panel';

/** The part of a tab that the user clicks: a `<button>`, an `<a>` or any other element. */
@Directive({
  selector: '[tkTabTrigger]',
  exportAs: 'tkTabTrigger',
  providers: [{ provide: TAB_PART, useExisting: TabTrigger }],
  // The attributes that follow the group's state are in `render`.
  host: {
    role: 'tab',
    'data-tk-part': 'trigger',
    '(click)': 'onClick($event)',
  },
})
export class TabTrigger<T = unknown> implements OnChanges, OnInit, OnDestroy {
  /** Names the tab, and pairs it with the panel of the same value. */
  readonly value = input<T>();

  /** Stops the user from opening the tab. The app still can. */
  readonly disabled = input(false, { transform: booleanAttribute });

  /** Your own id for the element, in place of a generated one. */
  readonly id = input<string>();

  /** The trigger's element. */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /** The element's injector, through which a part of your own finds other directives on it. */
  readonly injector: Injector = inject(Injector);

  /** @internal */
  readonly partId = new PartId(this.element, 'tab');

  /** @internal The inputs as plain data, which the group reads for every tab after each change. */
  inputs: { readonly value?: T; readonly disabled: boolean } = { disabled: false };
  /** @internal */
  readonly partner = new LazySignal<TabPanel<T> | undefined>(undefined);

  private readonly group = injectTabGroup<T>('tkTabTrigger');
  private readonly attributes = new Attributes(this.element);
  private readonly isSelected = new LazySignal(false);
  private readonly position = new LazySignal(-1);
  private isPressed = false;

  /** Whether this tab is open. */
  get selected(): Signal<boolean> {
    return this.isSelected.signal;
  }

  /** The position among the group's tabs, or -1 before the first render. */
  get index(): Signal<number> {
    return this.position.signal;
  }

  /** The panel that this trigger opens. */
  get panel(): Signal<TabPanel<T> | undefined> {
    return this.partner.signal;
  }

  /** Moves focus to the trigger, without opening its tab. */
  focus(options?: FocusOptions): void {
    this.element.focus(options);
  }

  /** @internal */
  render(): void {
    const { attributes, group, element } = this;
    const selected = group.selectedTab() === this;
    const { disabled } = this.inputs;
    this.isSelected.set(selected);

    this.renderTabindex();
    attributes.set('aria-selected', `${selected}`);
    attributes.offer('aria-controls', this.partner.value?.partId.value);
    attributes.offer('aria-disabled', disabled && 'true', () =>
      element.hasAttribute('data-disabled'),
    );
    attributes.set('data-selected', selected);
    attributes.set('data-disabled', disabled);
    attributes.set('data-pending', group.pendingTab() === this);
    attributes.set('data-orientation', group.orientation());
  }

  /** @internal */
  renderTabindex(): void {
    const tabindex = this.group.state.tabStop.current === this ? '0' : '-1';
    // Even if the app wrote them, these two must rove, or the list has no single tab stop.
    this.attributes.offer('tabindex', tabindex, (current) => current === '0' || current === '-1');
  }

  /** @internal */
  place(index: number, panel: TabPanel<T> | undefined): void {
    this.position.set(index);
    this.partner.set(panel);
    if (panel) panel.owner = this;
  }

  /** @internal Enter and Space click, so that links and the app's listeners work on any element. */
  press(): void {
    if (this.disabled()) return;
    this.isPressed = true;
    this.element.click();
    this.isPressed = false;
  }

  ngOnChanges(): void {
    this.inputs = { value: this.value() ?? undefined, disabled: this.disabled() };
    this.partId.bind(this.id());
    this.group.state.parts.invalidate();
  }

  ngOnInit(): void {
    const { element } = this;
    if (element.localName === 'button' && !element.hasAttribute('type')) {
      element.setAttribute('type', 'button');
    }
    // A bare `disabled` also lands on the element, where it would make focus impossible.
    element.removeAttribute('disabled');
    this.group.state.parts.add(this);
  }

  ngOnDestroy(): void {
    this.group.state.parts.delete(this);
  }

  protected onClick(event: MouseEvent): void {
    const { element } = this;
    const focused = focusedElement(element);
    // A space typed in a field inside a button clicks the button.
    const isTyped = !event.detail && element.contains(focused) && isInField(focused);
    if (isTyped || isInField(event.target)) return;

    const isLink = element.matches('a[href]');
    if (isLink && hasModifierKey(event as MouseEvent & KeyboardEvent)) return;
    if (this.disabled()) return preventDefault(event);
    if (isLink && staysOnPage(element as HTMLAnchorElement)) preventDefault(event);

    // Safari does not focus a button on click. And a field must get its `blur` before a guard runs.
    this.focus({ preventScroll: true });
    void this.group.select(this, this.isPressed ? 'keyboard' : 'pointer');
  }
}
