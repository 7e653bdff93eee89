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
import { TabPanel } from './tab-panel';

/** Content that is created when its panel first opens. */
@Directive({ selector: 'ng-template[tkTabContent]' })
export class TabContent implements OnChanges, OnInit, OnDestroy {
  /** Whether the content is kept after the panel closes. By default, as the group says. */
  readonly keepAlive = input<boolean | undefined, unknown>(undefined, {
    transform: (value) => ((value ?? null) === null ? undefined : booleanAttribute(value)),
  });

  private readonly panel = inject(TabPanel, { optional: true }) ?? missingPanel();
  private readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private view: EmbeddedViewRef<unknown> | undefined;
  private isKept = false;

  /** @internal */
  render(isOpen: boolean, isEager: boolean): void {
    const keepAlive = this.keepAlive() ?? this.panel.group.keepAlive();
    this.isKept = isOpen || (this.isKept && keepAlive);
    if (this.isKept || isEager) {
      if (this.view) return;
      this.view = this.container.createEmbeddedView(this.template);
      // Eager content is wanted now, for a printout. Else the app's queries need another check.
      if (isEager) this.view.detectChanges();
      else this.panel.group.state.checkAgain();
    } else {
      this.view?.destroy();
      this.view = undefined;
    }
  }

  ngOnChanges(): void {
    this.panel.group.state.parts.invalidate();
  }

  ngOnInit(): void {
    this.panel.contents = [...this.panel.contents, this];
    this.panel.group.state.parts.invalidate();
  }

  ngOnDestroy(): void {
    this.panel.contents = this.panel.contents.filter((content) => content !== this);
  }
}

function missingPanel(): never {
  throw new Error('ngx-tabkit: tkTabContent must be used inside a tkTabPanel. Declare it there.');
}
