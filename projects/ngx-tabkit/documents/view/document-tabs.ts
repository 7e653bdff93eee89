import { CdkContextMenuTrigger } from '@angular/cdk/menu';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  type AfterViewChecked,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  type DoCheck,
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  input,
  type OnInit,
  signal,
  TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { Router } from '@angular/router';
import {
  ɵseamOf,
  TabClosable,
  TabCloseIcon,
  TabFreeze,
  type TabGuard,
  type TabOrientation,
  TabTrigger,
  type TabVariant,
} from 'ngx-tabkit';
import { TabMenu } from 'ngx-tabkit/menu';
import { containsDeep, focusedElement, injectIsBrowser, PINNED_TABS } from 'ngx-tabkit/private';
import { injectLooks } from 'ngx-tabkit/private/bar';
import { hasNavigated } from 'ngx-tabkit/private/links';
import { TabReorder } from 'ngx-tabkit/reorder';
import { ɵmoveName, ɵTabOrder, Tab, TabHeader, Tabs } from 'ngx-tabkit/styled';
import { injectLabelOf } from '../list/labels';
import type { OpenDocument } from '../list/open-document';
import { injectDocuments } from '../list/tab-documents';
import { DocumentOutlet } from '../outlet/document-outlet';
import { Page, pageOf } from '../outlet/page';
import { PageHost } from '../outlet/page-host';
import { ContextMenuKeys, DocumentMenu } from './context-menu';
import { handOverFocus } from './focus-handover';
import { keepOuterScroll } from './outer-scroll';
import { PageSlot, Panels } from './panels';
import { TabDocumentLabel } from './tab-document-label';

/** Keeps `tkTabReorder` from moving the home tab. */
@Directive({
  selector: '[tkPinHome]',
  providers: [
    { provide: PINNED_TABS, useFactory: () => signal(injectDocuments().options.home ? 1 : 0) },
  ],
})
export class PinHome {}

/**
 * Shows routed pages as tabs that keep their state. It takes the place of a `<router-outlet>`, and needs
 * `provideDocumentTabs()`.
 *
 * ```html
 * <tk-document-tabs aria-label="Open pages" />
 * ```
 */
// Not OnPush, which would keep change detection from a page that is not.
// eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection
@Component({
  selector: 'tk-document-tabs',
  imports: [
    CdkContextMenuTrigger,
    ContextMenuKeys,
    DocumentMenu,
    NgTemplateOutlet,
    PageSlot,
    PinHome,
    Tab,
    TabClosable,
    TabCloseIcon,
    TabFreeze,
    TabHeader,
    TabMenu,
    ɵTabOrder,
    TabReorder,
    Tabs,
    TabTrigger,
  ],
  providers: [Panels],
  templateUrl: './document-tabs.html',
  styleUrl: './document-tabs.css',
  encapsulation: ViewEncapsulation.None,
  host: {
    '[attr.data-fill]': 'fill() ? "" : null',
    // Browsers take this attribute for `text-align`.
    '[attr.align]': 'null',
  },
})
export class DocumentTabs implements OnInit, DoCheck, AfterViewChecked {
  readonly #looks = injectLooks();

  /** The style of the tabs: `card` unless you set another. */
  readonly variant = input<TabVariant, TabVariant | undefined>('card', {
    transform: (value) => value ?? 'card',
  });

  /** Where the tabs stand when they leave room. */
  readonly align = input(this.#looks.align(), { transform: this.#looks.align });

  /** A preset of the tabs' height, padding and font. */
  readonly size = input(this.#looks.size(), { transform: this.#looks.size });

  /** Tabs that do not fit scroll with buttons, scroll without them, or go on to another row. */
  readonly overflow = input(this.#looks.overflow(), { transform: this.#looks.overflow });

  /** The bar is before the page, after it, stuck while the page scrolls, or not shown. */
  readonly bar = input(this.#looks.bar(), { transform: this.#looks.bar });

  /** Takes the height that it or its parent is given. The bar stays, and each page scrolls. */
  readonly fill = input(this.#looks.fill(), { transform: this.#looks.fill });

  /** A row of tabs, or a column. */
  readonly orientation = input<TabOrientation>();

  readonly #documents = injectDocuments();
  /** @internal */
  protected readonly list = this.#documents.list;
  /** @internal */
  protected readonly labelOf = injectLabelOf();
  /** @internal */
  protected readonly indexes = computed(
    () => new Map(this.list.all().map((document, index) => [document, index])),
  );
  protected readonly label = contentChild(TabDocumentLabel);

  private readonly tabs = viewChild.required(Tabs);
  private readonly container = viewChild.required('panels', { read: ViewContainerRef });
  private readonly template = viewChild.required('panel', { read: TemplateRef });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #isBrowser = injectIsBrowser();
  readonly #injector = inject(Injector);
  readonly #errors = inject(ErrorHandler);
  readonly #panels = inject(Panels);
  readonly #outlet = new DocumentOutlet(this.#documents, (document) => this.#createPage(document));
  readonly #movedNames = new Set<string>();
  /** The page that was created last. A new one is a reason for a check. */
  readonly #newest = signal<Page | undefined>(undefined);
  readonly #unchecked: Page[] = [];

  constructor() {
    const view = inject(ChangeDetectorRef);
    const router = inject(Router);
    effect(() => {
      const selected = this.list.selected();
      this.list.all();
      this.#newest();
      untracked(() => {
        this.#renderPanels();
        ɵseamOf(this.tabs()).selectFound(
          (tabs) => tabs.find(({ value }) => value === selected),
          -1,
        );
        this.#markShownPage();
        view.markForCheck();
      });
    });
    if (!this.#isBrowser) return;
    handOverFocus(this.#documents, () => ɵseamOf(this.tabs()));
    keepOuterScroll(
      this.#host,
      () => (this.#newest(), this.fill() ? undefined : this.list.selected()?.page),
    );
    // Only after the first page has rendered, so that hydration finds the tabs that the server has drawn.
    afterRenderEffect(() => {
      if (!router.currentNavigation() && hasNavigated(router)) {
        untracked(() => this.#documents.restore());
      }
    });
  }

  ngOnInit(): void {
    const seam = ɵseamOf(this.tabs());
    seam.extend({
      onVerdict: (tab, verdict) => {
        if (verdict === 'opened' && tab?.value === this.list.selected()) {
          this.#documents.navigator.stay();
        }
      },
    });
    this.#outlet.connect();
  }

  ngDoCheck(): void {
    this.#markShownPage();
    const list = ɵseamOf(this.tabs()).list();
    if (list) ɵmoveName(this.#host, list, this.#movedNames);
  }

  /** By now a new page's panel is shown, so the page can measure itself. */
  ngAfterViewChecked(): void {
    for (const page of this.#unchecked.splice(0)) {
      page.checkFirst((error) => this.#errors.handleError(error));
    }
  }

  /** The URL leads: a tab is selected once the router has shown its page. */
  protected readonly navigate: TabGuard = ({ value }) =>
    !!value && this.#documents.navigator.show(value as OpenDocument);

  #createPage(document: OpenDocument): Page {
    this.#renderPanels();
    // With this injector, the page is not inside our group, and a part of its own cannot take that for its.
    const slot = this.#panels.slotOf(document);
    const ref = slot.createComponent(PageHost, { injector: this.#injector });
    const page = new Page(ref, document, () => this.#takeFocusFrom(ref.location.nativeElement));
    this.#unchecked.push(page);
    this.#newest.set(page);
    return page;
  }

  #markShownPage(): void {
    pageOf(this.list.selected())?.ref.instance.view.markForCheck();
  }

  /** A page is destroyed between two checks, where the group would not see its focus fall to the body. */
  #takeFocusFrom(page: HTMLElement): void {
    if (!this.#isBrowser || !containsDeep(page, focusedElement(page))) return;
    const tabs = ɵseamOf(this.tabs()).records();
    const tab =
      tabs.find(({ value }) => value === this.list.selected()) ??
      tabs.find(({ panel }) => panel?.element.contains(page));
    tab?.trigger.element.focus({ preventScroll: true });
  }

  #renderPanels(): void {
    this.#panels.render(this.list.all(), this.container(), this.template());
  }
}
