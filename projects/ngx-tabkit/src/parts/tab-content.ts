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
import { TabPanel } from './group-trigger-panel';

/** Content that is created when its panel first opens. */
@Directive({ selector: 'ng-template[tkTabContent]' })
export class TabContent implements OnChanges, OnInit, OnDestroy {
  /** Whether the content is kept after the panel closes. By default, as the group says. */
  readonly keepAlive = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => ((value ?? null) === null ? undefined : booleanAttribute(value)),
  });

  private readonly panel = inject(TabPanel, { optional: true }) ?? missingPanel();
  private readonly engine = this.panel.group.engine;
  private readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private view: EmbeddedViewRef<unknown> | undefined;
  private isKept = false;
  private leavePanel: (() => void) | undefined;

  /** @internal */
  show(isOpen: boolean, isEager: boolean, groupKeepsAlive: boolean): void {
    const keepAlive = this.keepAlive() ?? groupKeepsAlive;
    this.isKept = isOpen || (this.isKept && keepAlive);
    if (this.isKept || isEager) {
      if (this.view) return;
      this.view = this.container.createEmbeddedView(this.template);
      // Eager content is wanted now, for a printout. Else the app's queries need another check.
      if (isEager) this.view.detectChanges();
      else this.engine.contentCreated();
    } else {
      this.view?.destroy();
      this.view = undefined;
    }
  }

  ngOnChanges(): void {
    this.engine.partChanged();
  }

  ngOnInit(): void {
    this.leavePanel = this.panel.addContent(this);
  }

  ngOnDestroy(): void {
    this.leavePanel?.();
  }
}

function missingPanel(): never {
  throw new Error('ngx-tabkit: tkTabContent must be used inside a tkTabPanel. Declare it there.');
}
