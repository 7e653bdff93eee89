import {
  booleanAttribute,
  Directive,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  type Signal,
} from '@angular/core';
import { Attributes } from './attributes';
import { parentOf } from './document-order';
import { forceStyle } from './force-style';
import { injectTabGroup } from './inject-tab-group';
import { LazySignal } from './lazy-signal';
import { PartId } from './part-id';
import { TAB_PART } from './part-token';
import type { TabContent } from './tab-content';
import type { TabGroupDirective } from './tab-group';
import type { TabTrigger } from './tab-trigger';

/** Through this variable, a style sheet can show the server's panels where no script runs. */
const SERVER_DISPLAY = 'var(--tk-closed-panel-display, none)';

const panelAt = /* @__PURE__ */ new WeakMap<Node, unknown>();

/** Returns the panels, of any group, that are or hold a node, from the outermost in. */
export function panelsAround(node: Node): TabPanel[] {
  const panels: TabPanel[] = [];
  for (let next: Node | undefined = node; next; next = parentOf(next)) {
    if (panelAt.has(next)) panels.unshift(panelAt.get(next) as TabPanel);
  }
  return panels;
}

/** The part of a tab that shows while it is open. */
@Directive({
  selector: '[tkTabPanel]',
  exportAs: 'tkTabPanel',
  providers: [{ provide: TAB_PART, useExisting: TabPanel }],
  // The attributes that follow the group's state are in `render`.
  host: {
    role: 'tabpanel',
    'data-tk-part': 'panel',
  },
})
export class TabPanel<T = unknown> implements OnChanges, OnInit, OnDestroy {
  /** Pairs the panel with the trigger of the same value. */
  readonly value = input<T>();

  /** Your own id for the element, in place of a generated one. */
  readonly id = input<string>();

  /** Makes this the panel of every tab that has none of its own. */
  readonly shared = input(false, { transform: booleanAttribute });

  /** The panel's element. */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /** The group that the panel belongs to. */
  readonly group: TabGroupDirective<T> = injectTabGroup<T>('tkTabPanel');

  /** @internal */
  readonly partId = new PartId(this.element, 'panel');
  /** @internal The inputs as plain data, which the group reads for every panel after each change. */
  inputs: { readonly value?: T; readonly shared?: boolean } = {};
  /** @internal */
  contents: readonly TabContent[] = [];
  /** @internal The trigger that it is paired with. For a shared panel, one of them. */
  owner: TabTrigger<T> | undefined;

  private readonly attributes = new Attributes(this.element);
  private readonly isSelected = new LazySignal(false);
  private readonly label = new LazySignal<TabTrigger<T> | undefined>(undefined);
  private hiddenBy: ((element: HTMLElement) => () => void) | undefined;
  private unhide: (() => void) | undefined;

  /** Whether this panel is open. */
  get selected(): Signal<boolean> {
    return this.isSelected.signal;
  }

  /** The panel's trigger. For a shared panel, that of the open tab, if the panel is serving it. */
  get tab(): Signal<TabTrigger<T> | undefined> {
    return this.label.signal;
  }

  /** @internal */
  render(): void {
    const { attributes, group } = this;
    const { focus, isBrowser, overrides } = group.state;
    const selected = group.selectedTab()?.partner.value === this;
    const shared = !!this.inputs.shared;
    const tab = selected ? group.selectedTab() : shared ? undefined : this.owner;
    const isUsable = !!tab && !tab.inputs.disabled;

    if (this.isSelected.value && !selected) focus.leave(this.element);
    this.isSelected.set(selected);
    this.label.set(tab);

    attributes.offer('tabindex', selected && '0', (current) => current === '0');
    attributes.offer(
      'aria-labelledby',
      tab?.partId.value,
      (current) => shared && group.tabs().some(({ partId }) => partId.value === current),
    );
    attributes.set('data-selected', selected);
    attributes.set('data-entering', selected && !!this.hiddenBy);
    attributes.set('data-disabled', !!tab?.inputs.disabled);
    attributes.set('data-orientation', group.orientation());

    const hideClosed =
      (isUsable && overrides.hidePanel) || (isBrowser ? hideInBrowser : hideOnServer);
    const hide = selected ? undefined : hideClosed;
    if (hide !== this.hiddenBy) {
      this.hiddenBy = hide;
      this.unhide?.();
      this.unhide = hide?.(this.element);
    }
    for (const content of this.contents) {
      content.render(selected, isUsable && !!overrides.eagerContent);
    }
  }

  ngOnChanges(): void {
    this.inputs = { value: this.value() ?? undefined, shared: this.shared() };
    this.partId.bind(this.id());
    this.group.state.parts.invalidate();
  }

  ngOnInit(): void {
    // A hydrated element is still hidden as the server left it.
    const { element } = this;
    if (element.hasAttribute('hidden')) {
      element.removeAttribute('hidden');
      if (element.style.display === SERVER_DISPLAY) element.style.display = '';
    }
    panelAt.set(element, this);
    this.group.state.parts.add(this);
  }

  ngOnDestroy(): void {
    this.group.state.parts.delete(this);
  }
}

function hideInBrowser(element: HTMLElement, display = 'none'): () => void {
  element.setAttribute('hidden', '');
  // The attribute alone loses to any class that sets `display`.
  const restore = forceStyle(element, 'display', display);
  return () => {
    element.removeAttribute('hidden');
    restore();
  };
}

function hideOnServer(element: HTMLElement): () => void {
  return hideInBrowser(element, SERVER_DISPLAY);
}
