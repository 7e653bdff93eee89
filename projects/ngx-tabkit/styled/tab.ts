import { CdkScrollable } from '@angular/cdk/scrolling';
import {
  type AfterViewChecked,
  booleanAttribute,
  Directive,
  type EmbeddedViewRef,
  inject,
  Injector,
  input,
  type OnChanges,
  type OnDestroy,
  output,
  runInInjectionContext,
  type TemplateRef,
} from '@angular/core';
import { ɵsetHint, ɵTAB_PART, injectTabsLabels, TabGroupDirective, TabPanel } from 'ngx-tabkit';
import { injectIsBrowser, misplaced, writeAttribute } from 'ngx-tabkit/private';
import { copyName } from './names';
import type { TabItem } from './tab-item';

/** A template of the app's for a trigger, and what is to be done with its view after each check. */
export interface LentTemplate {
  readonly template: TemplateRef<unknown>;
  readonly afterCheck?: (view: EmbeddedViewRef<unknown>) => void;
}

/**
 * One tab of `tk-tabs`. The element is the panel, and `tk-tabs` draws its trigger. An `aria-label` or
 * `aria-labelledby` here names that trigger.
 *
 * ```html
 * <tk-tab label="Inbox" value="inbox" [badge]="unread()">…</tk-tab>
 * ```
 */
@Directive({
  selector: 'tk-tab',
  exportAs: 'tkTabPanel',
  host: { '[attr.data-invalid]': 'invalidAttribute()' },
  providers: [
    { provide: TabPanel, useExisting: Tab },
    { provide: ɵTAB_PART, useExisting: Tab },
    // Or the error for a misplaced tab would call it `tkTabPanel`.
    typeof ngDevMode === 'undefined' || ngDevMode
      ? [{ provide: TabGroupDirective, useFactory: outerGroup }]
      : [],
  ],
})
export class Tab extends TabPanel implements OnChanges, AfterViewChecked, OnDestroy {
  /** The trigger's text. For more than text, use `tkTabLabel`. */
  readonly label = input<string | null | undefined>('');

  /** Names the tab, for `selectedValue` and for the URL. */
  override readonly value = input<unknown>();

  /** Has no effect: a `tk-tab` is the panel of one tab. Add a `<div tkTabPanel shared>` for the empty ones. */
  override readonly shared = input<boolean, unknown>(false, { transform: () => false });

  /** A count or a short text after the label, and part of the tab's accessible name. `0` shows. */
  readonly badge = input<string | number | null>();

  /** Marks the tab as having errors, and describes it by the label `invalid`. */
  readonly invalid = input(false, { transform: booleanAttribute });

  /** Stops the user from selecting the tab. The app still can. */
  readonly disabled = input(false, { transform: booleanAttribute });

  /** Hides the tab and keeps its content. If it was selected, its neighbour takes over. */
  readonly hidden = input(false, { transform: booleanAttribute });

  /** Gives the trigger a close icon, and lets Delete, Backspace and a middle click ask to close it. */
  readonly closable = input(false, { transform: booleanAttribute });

  /** The user asks to close the tab. It stays until the app removes it. */
  readonly tabClose = output();

  /**
   * @internal What the trigger shows, as plain data: a template that reads signals of each tab takes
   * quadratic time when the tabs are reordered.
   */
  trigger: Omit<TabItem, 'content'> = { label: '', badge: '' };

  /** @internal The item that it stands for, if it is one of `[items]`. */
  item: TabItem | undefined;

  /** @internal Where its trigger stands, if that is not where the element does. */
  order = Infinity;

  /** @internal */
  readonly templates: { label?: LentTemplate; header?: LentTemplate } = {};

  readonly #injector = inject(Injector);
  readonly #givenNames = new Set<string>();
  readonly #labels = injectTabsLabels();
  readonly #isBrowser = injectIsBrowser();
  /** Unset until the tab is first invalid, so that a trigger of the app's is left alone. */
  #hint: string | undefined;
  #scrollable: CdkScrollable | undefined;

  override ngOnChanges(): void {
    super.ngOnChanges();
    this.trigger = {
      label: this.label() ?? '',
      value: this.value(),
      disabled: this.disabled() || this.hidden(),
      hidden: this.hidden(),
      closable: this.closable(),
      invalid: this.invalid(),
      badge: this.badge() ?? '',
    };
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfIgnoredInputs(this);
  }

  ngAfterViewChecked(): void {
    this.nameTrigger();
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.setScrolls(false);
  }

  /**
   * @internal Tells the CDK whether the panel scrolls, so that overlays follow their fields. As a host
   * directive, `CdkScrollable` would be on for good, and clash with one of the app's.
   */
  setScrolls(scrolls: boolean): void {
    if (scrolls === !!this.#scrollable) return;
    this.#scrollable?.ngOnDestroy();
    this.#scrollable = scrolls
      ? runInInjectionContext(this.#injector, () => new CdkScrollable())
      : undefined;
    this.#scrollable?.ngOnInit();
  }

  /** @internal */
  nameTrigger(trigger = this.tab()?.element): void {
    if (!trigger) return;
    copyName(this.element, trigger, this.#givenNames);
    if (this.#hint === undefined) return;
    writeAttribute(trigger, 'data-invalid', this.invalid() ? '' : null);
    ɵsetHint(trigger, 'invalid', this.#hint, this.#isBrowser);
  }

  /** It reads the hint as well, since only a binding follows a label that is a signal. */
  protected invalidAttribute(): string | null {
    this.#hint = this.invalid() ? this.#labels.invalid : this.#hint && '';
    return this.invalid() ? '' : null;
  }
}

const warned = /* @__PURE__ */ new WeakSet<Tab>();

function warnOfIgnoredInputs(tab: Tab): void {
  const hasAny =
    tab.value() !== undefined || tab.disabled() || tab.closable() || tab.trigger.badge !== '';
  if (!tab.templates.header || !hasAny || warned.has(tab)) return;
  warned.add(tab);
  console.warn(
    'ngx-tabkit: A tk-tab with a tkTabHeader ignores value, disabled and closable. Put value, disabled or tkTabClosable on your own trigger, and write a badge in it.',
  );
}

function outerGroup(): TabGroupDirective {
  const group = inject(TabGroupDirective, { skipSelf: true, optional: true });
  // Not `instanceof Tabs`, which imports this file.
  return group && 'itemClose' in group
    ? group
    : misplaced('tk-tab', ngDevMode && 'used inside <tk-tabs>');
}
