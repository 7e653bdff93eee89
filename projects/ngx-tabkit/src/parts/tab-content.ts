import {
  booleanAttribute,
  Directive,
  type EmbeddedViewRef,
  inject,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import { misplaced } from 'ngx-tabkit/private';
import { injectAttempt } from '../engine/attempt';
import type { PanelState } from '../rules/panel-state';
import { TabPanel } from './group-trigger-panel';

/**
 * Lazy content, which is created when its tab is first selected.
 *
 * ```html
 * <div tkTabPanel>
 *   <ng-template tkTabContent><app-orders /></ng-template>
 * </div>
 * ```
 */
@Directive({ selector: 'ng-template[tkTabContent]' })
export class TabContent implements OnChanges, OnInit, OnDestroy {
  /** Whether the content is kept after the panel closes. By default, as the group says. */
  readonly keepAlive = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => ((value ?? null) === null ? undefined : booleanAttribute(value)),
  });

  readonly #panel =
    inject(TabPanel, { optional: true }) ??
    misplaced('tkTabContent', ngDevMode && 'used inside a tkTabPanel');
  readonly #engine = this.#panel.group.engine;
  readonly #template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);
  readonly #attempt = injectAttempt();
  #view: EmbeddedViewRef<unknown> | undefined;
  /** Whether the content should exist. If it does not all the same, it has thrown. */
  #isWanted = false;
  #isKept = false;
  #leavePanel: (() => void) | undefined;

  /** @internal */
  show(state: PanelState['is'], groupKeepsAlive: boolean): void {
    if (state === 'leaving') return;
    const isOpen = state === 'open';
    const isEager = state === 'beside' || state === 'prepared';
    const keepAlive = this.keepAlive() ?? groupKeepsAlive;
    const wasWanted = this.#isWanted;
    // Content that has thrown is not kept, so that it is tried again when its panel next opens.
    this.#isKept = isOpen || (this.#isKept && keepAlive && !!this.#view);
    this.#isWanted = this.#isKept || isEager;

    if (!this.#isWanted) return this.#clear();
    if (wasWanted) return;
    this.#view = this.#attempt(() => this.#container.createEmbeddedView(this.#template));
    if (this.#view) this.#start(this.#view, isEager);
  }

  ngOnChanges(): void {
    this.#engine.partChanged();
  }

  ngOnInit(): void {
    this.#leavePanel = this.#panel.addContent(this);
  }

  ngOnDestroy(): void {
    this.#leavePanel?.();
  }

  #start(view: EmbeddedViewRef<unknown>, isEager: boolean): void {
    // Its first check is ours, where an exception cannot cut the check of the whole page short.
    view.detach();
    // No selection waits for eager content, and it is wanted now, as for a printout.
    if (isEager) this.#checkFirst(view)();
    else this.#engine.contentStarted(() => this.#checkFirst(view));
  }

  /** Returns the step that hands the view over to Angular, or drops it if it goes on throwing. */
  #checkFirst(view: EmbeddedViewRef<unknown>): () => void {
    const check = (): true => (view.detectChanges(), true);
    const isSound = view.destroyed || this.#attempt(check);
    return () => {
      if (view.destroyed) return;
      try {
        if (!isSound) check();
        view.reattach();
      } catch {
        // The first check has reported it.
        this.#clear();
      }
    };
  }

  #clear(): void {
    const view = this.#view;
    this.#view = undefined;
    if (view) this.#attempt(() => view.destroy());
  }
}
