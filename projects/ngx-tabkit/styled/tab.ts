import {
  booleanAttribute,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  output,
  TemplateRef,
} from '@angular/core';
import { TabGroupDirective, TabPanel } from 'ngx-tabkit';
import type { TabItem } from './tab-item';
import { TabRoster } from './tab-roster';

/** One tab of `tk-tabs`. The element is the panel, and `tk-tabs` draws its trigger. */
@Directive({
  selector: 'tk-tab',
  // The triggers are drawn in the order of the panels, so the two pair by position.
  hostDirectives: [{ directive: TabPanel, inputs: ['id'] }],
  // The panel is created first, and without a group would throw an error under its own name.
  providers: [{ provide: TabGroupDirective, useFactory: outerGroup }],
})
export class Tab implements OnChanges, OnInit, OnDestroy {
  /** The trigger's text. For more than text, use `tkTabLabel`. */
  readonly label = input<string | null | undefined>('');

  /** Names the tab, for `selectedValue` and for the URL. */
  readonly value = input<unknown>();

  /** Stops the user from opening the tab. The app still can. */
  readonly disabled = input(false, { transform: booleanAttribute });

  /** Gives the trigger a close icon, and lets Delete and a middle click ask to close it. */
  readonly closable = input(false, { transform: booleanAttribute });

  /** The user asks to close the tab. It stays until the app removes it. */
  readonly tabClose = output();

  /** @internal */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  /**
   * @internal What the trigger shows, as plain data: a template that reads signals of each tab takes
   * quadratic time when the tabs are reordered.
   */
  trigger: Omit<TabItem, 'content'> = { label: '' };

  /** @internal */
  labelTemplate: TemplateRef<unknown> | undefined;

  /** @internal */
  readonly roster: TabRoster<Tab> =
    inject<TabRoster<Tab>>(TabRoster, { optional: true }) ?? misplaced('tk-tab', 'tk-tabs');

  ngOnChanges(): void {
    this.trigger = {
      label: this.label() ?? '',
      value: this.value(),
      disabled: this.disabled(),
      closable: this.closable(),
    };
    this.roster.invalidate();
  }

  ngOnInit(): void {
    this.roster.add(this);
  }

  ngOnDestroy(): void {
    this.roster.delete(this);
  }
}

/** A label with markup, such as an icon, in place of the tab's `label`. */
@Directive({ selector: 'ng-template[tkTabLabel]' })
export class TabLabel {
  constructor() {
    const tab = inject(Tab, { optional: true }) ?? misplaced('tkTabLabel', 'tk-tab');
    const template = inject<TemplateRef<unknown>>(TemplateRef);
    tab.labelTemplate = template;
    tab.roster.invalidate();
    inject(DestroyRef).onDestroy(() => {
      if (tab.labelTemplate === template) tab.labelTemplate = undefined;
      tab.roster.invalidate();
    });
  }
}

function outerGroup(): TabGroupDirective {
  const group = inject(TabGroupDirective, { skipSelf: true, optional: true });
  return group ?? misplaced('tk-tab', 'tk-tabs');
}

function misplaced(part: string, parent: string): never {
  throw new Error(`ngx-tabkit: ${part} must be used inside <${parent}>. Declare it there.`);
}
