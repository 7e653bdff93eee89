import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  effect,
  inject,
  input,
  inputBinding,
  reflectComponentType,
  type TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { TabPreload, TabSameHeight } from 'ngx-tabkit';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { StyledTabsModule, Tabs } from 'ngx-tabkit/styled';
import { type Choices, DIRECTIVES, ICON_PATH, INPUTS, namesOf, tabsOf } from './playground-options';

/** The playground's tabs. They are created in code, as a template cannot switch a directive off. */
@Component({
  selector: 'app-playground-preview',
  imports: [NgTemplateOutlet, StyledTabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ng-container #outlet />
    <ng-template #children>
      @for (tab of tabs(); track tab.label; let index = $index) {
        <tk-tab [label]="tab.label" [badge]="tab.badge" [invalid]="tab.invalid">
          @if (choices().icons !== 'none') {
            <ng-template tkTabLabel>
              <svg aria-hidden="true" width="20" height="20">
                <path fill="currentColor" [attr.d]="iconPath" />
              </svg>
              <span class="tk-label">{{ tab.label }}</span>
            </ng-template>
          }
          <ng-template #content>
            @for (line of linesOf(index); track line) {
              <p>{{ tab.label }}, line {{ line }}.</p>
            }
          </ng-template>
          @if (choices().tkTabPreload === 'false') {
            <ng-container [ngTemplateOutlet]="content" />
          } @else {
            <ng-template tkTabContent><ng-container [ngTemplateOutlet]="content" /></ng-template>
          }
        </tk-tab>
      }
    </ng-template>
  `,
  styles: 'p { margin: 0; }',
})
export class PlaygroundPreview {
  readonly choices = input.required<Choices>();

  protected readonly iconPath = ICON_PATH;
  protected readonly tabs = computed(() => tabsOf(this.choices()));

  private readonly document = inject(DOCUMENT);
  private readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  private readonly children = viewChild.required<TemplateRef<unknown>>('children');
  private readonly directives = computed(() =>
    namesOf(DIRECTIVES)
      .map((name) => this.choices()[name])
      .join(),
  );

  constructor() {
    effect(() => {
      this.directives();
      const outlet = this.outlet();
      untracked(() => this.create(outlet));
    });
  }

  /** Long where there is scrolling to show. Otherwise short, and uneven for `tkTabSameHeight`. */
  protected linesOf(index: number): number[] {
    const { fill, bar } = this.choices();
    const length = fill === 'true' || bar === 'sticky' ? 14 : (index % 3) + 1;
    return Array.from({ length }, (_, line) => line + 1);
  }

  private create(outlet: ViewContainerRef): void {
    const { tkTabSlide, tkTabSwipe, tkTabSameHeight, tkTabPreload } = this.choices();
    const preload = inputBinding('tkTabPreload', () => (tkTabPreload === 'idle' ? 'idle' : ''));
    // The children inject the group, so they are created after it, and then take this place in it.
    const place = this.document.createComment('');
    const slots = reflectComponentType(Tabs)?.ngContentSelectors ?? [];

    outlet.clear();
    const group = outlet.createComponent(Tabs, {
      projectableNodes: slots.map((selector) => (selector === '*' ? [place] : [])),
      bindings: namesOf(INPUTS).map((name) => inputBinding(name, () => this.choices()[name])),
      directives: [
        ...(tkTabSlide === 'true' ? [TabSlide] : []),
        ...(tkTabSwipe === 'true' ? [TabSwipe] : []),
        ...(tkTabSameHeight === 'true' ? [TabSameHeight] : []),
        ...(tkTabPreload === 'false' ? [] : [{ type: TabPreload, bindings: [preload] }]),
      ],
    });
    group.location.nativeElement.setAttribute('aria-label', 'Project');
    const view = outlet.createEmbeddedView(this.children(), null, {
      injector: group.injector,
      // As in a template, the children are checked before the group's view.
      index: 0,
    });
    place.before(...view.rootNodes);
  }
}
