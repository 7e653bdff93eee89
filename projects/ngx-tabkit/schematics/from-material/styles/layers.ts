// Material draws tabs with more elements than we do. Each of its elements is a layer of one of our boxes.

export type Box =
  'group' | 'nav' | 'bar' | 'slot' | 'list' | 'item' | 'panel' | 'button' | 'navPanel';
export type Kind = 'group' | 'nav';

export interface Layer {
  readonly box: Box;
  /** How far inside its box it is. */
  readonly depth: number;
  /** The kind of use that has it, unless both do. */
  readonly kind?: Kind;
  /** Whether the element is in the app's template, where a component's styles reach it. */
  readonly isApps?: boolean;
  /** Whether we draw it as the box's `::before`. */
  readonly isDrawn?: boolean;
  /** Whether it is so unlike our box that a declaration which is not known to be safe does harm there. */
  readonly isUnlike?: boolean;
}

export const LAYERS = {
  group: { box: 'group', depth: 0, kind: 'group', isApps: true },
  nav: { box: 'nav', depth: 0, kind: 'nav', isApps: true },
  header: { box: 'bar', depth: 0 },
  container: { box: 'slot', depth: 0 },
  list: { box: 'list', depth: 0 },
  labels: { box: 'list', depth: 1, isUnlike: true },
  item: { box: 'item', depth: 0 },
  tab: { box: 'item', depth: 0, kind: 'group' },
  link: { box: 'item', depth: 0, kind: 'nav', isApps: true },
  content: { box: 'item', depth: 1, isUnlike: true },
  label: { box: 'item', depth: 2, isUnlike: true },
  ink: { box: 'item', depth: 3, isDrawn: true, isUnlike: true },
  underline: { box: 'item', depth: 4, isDrawn: true },
  wrapper: { box: 'panel', depth: 0, kind: 'group' },
  body: { box: 'panel', depth: 1, kind: 'group' },
  bodyContent: { box: 'panel', depth: 2, kind: 'group' },
  pager: { box: 'button', depth: 0 },
  chevron: { box: 'button', depth: 1, isDrawn: true },
  navPanel: { box: 'navPanel', depth: 0, kind: 'nav', isApps: true },
} as const satisfies Record<string, Layer>;
export type LayerName = keyof typeof LAYERS;

/** The layers that Material puts directly around one. */
export const PARENTS: Readonly<Partial<Record<LayerName, readonly LayerName[]>>> = {
  header: ['group'],
  container: ['header', 'nav'],
  list: ['container'],
  labels: ['list'],
  item: ['labels'],
  tab: ['labels'],
  link: ['labels'],
  content: ['item', 'tab', 'link'],
  label: ['content'],
  ink: ['item', 'tab', 'link'],
  underline: ['ink'],
  wrapper: ['group'],
  body: ['wrapper'],
  bodyContent: ['body'],
  pager: ['header', 'nav'],
  chevron: ['pager'],
};

/** The layers that the app's own content stands directly in. */
export const HOLDERS: readonly LayerName[] = ['label', 'labels', 'bodyContent', 'navPanel'];

export interface Token {
  readonly layer: LayerName;
  /** What stands for it, if it names a state and not the element. */
  readonly state?: string;
  readonly kind?: Kind;
}

/** Material's classes, elements and attributes, as they are written in a selector. */
export const TOKENS: Readonly<Record<string, Token>> = {
  'mat-tab-group': { layer: 'group' },
  '.mat-mdc-tab-group': { layer: 'group' },
  '.mat-mdc-tab-group-stretch-tabs': { layer: 'group', state: "[data-align='stretch']" },
  '.mat-mdc-tab-group-inverted-header': { layer: 'group', state: "[data-bar='end']" },
  '[mat-tab-nav-bar]': { layer: 'nav' },
  '.mat-mdc-tab-nav-bar': { layer: 'nav' },
  '.mat-mdc-tab-nav-bar-stretch-tabs': { layer: 'nav', state: "[data-align='stretch']" },
  'mat-tab-header': { layer: 'header', kind: 'group' },
  '.mat-mdc-tab-header': { layer: 'header' },
  '.mat-mdc-tab-header-pagination-controls-enabled': {
    layer: 'header',
    state: ':has([data-overflow])',
  },
  '.mat-mdc-tab-label-container': { layer: 'container', kind: 'group' },
  '.mat-mdc-tab-link-container': { layer: 'container', kind: 'nav' },
  '.mat-mdc-tab-list': { layer: 'list' },
  '.mat-mdc-tab-labels': { layer: 'labels', kind: 'group' },
  '.mat-mdc-tab-links': { layer: 'labels', kind: 'nav' },
  '.mdc-tab': { layer: 'item' },
  '.mat-mdc-tab': { layer: 'tab' },
  '.mat-mdc-tab-link': { layer: 'link' },
  '[mat-tab-link]': { layer: 'link' },
  '[matTabLink]': { layer: 'link' },
  '.mdc-tab--active': { layer: 'item', state: '[data-selected]' },
  '.mdc-tab-indicator--active': { layer: 'item', state: '[data-selected]' },
  '.mat-mdc-tab-disabled': { layer: 'item', state: '[data-disabled]' },
  '.mdc-tab__content': { layer: 'content' },
  '.mdc-tab__text-label': { layer: 'label' },
  '.mdc-tab-indicator': { layer: 'ink' },
  '.mdc-tab-indicator__content': { layer: 'underline' },
  '.mdc-tab-indicator__content--underline': { layer: 'underline' },
  '.mat-mdc-tab-body-wrapper': { layer: 'wrapper' },
  'mat-tab-body': { layer: 'body' },
  '.mat-mdc-tab-body': { layer: 'body' },
  '.mat-mdc-tab-body-active': { layer: 'body', state: '[data-selected]' },
  '.mat-mdc-tab-body-content': { layer: 'bodyContent' },
  '.mat-mdc-tab-header-pagination': { layer: 'pager' },
  '.mat-mdc-tab-header-pagination-before': { layer: 'pager', state: "[data-edge='start']" },
  '.mat-mdc-tab-header-pagination-after': { layer: 'pager', state: "[data-edge='end']" },
  '.mat-mdc-tab-header-pagination-disabled': { layer: 'pager', state: '[disabled]' },
  '.mat-mdc-tab-header-pagination-chevron': { layer: 'chevron' },
  'mat-tab-nav-panel': { layer: 'navPanel' },
  '.mat-mdc-tab-nav-panel': { layer: 'navPanel' },
};

/** Material has these too, and we have nothing like them. Any other name of the kind matches nothing. */
export const WITHOUT_COUNTERPART =
  /^\.(mat-mdc-tab-header-rtl|mat-mdc-tab-group-dynamic-height|mdc-tab-indicator--no-transition|mat-tab-body-(animating|content-(left|right|can-animate)))$/;

/** The tint of a tab under the pointer, which we draw without an element. */
export const HOVER_LAYER = '.mdc-tab__ripple';

/** The ripple is gone from every tab, so a rule for it has nothing left to do. */
export const RIPPLE = ['.mat-mdc-tab-ripple', '.mat-ripple-element'];

/** The variant has these classes itself, so a rule that must go on serving Material needs no other. */
export const SHARED = ['.mat-mdc-tab-group', '.mat-mdc-tab-nav-bar', '.mat-mdc-tab-header'];

/** The selector of a box. A box that both kinds have is narrowed to `kind`, if one is given. */
export function selectorOf(box: Box, kind: Kind | undefined): string {
  const part = (name: string): string => `[data-tk-part='${name}']`;
  if (box === 'item') {
    return kind
      ? part(kind === 'nav' ? 'link' : 'trigger')
      : `:is(${part('trigger')}, ${part('link')})`;
  }
  const own = {
    bar: '.tk-bar',
    slot: '.tk-slot',
    navPanel: '.tk-nav-panel',
    button: part('scroll-button'),
  };
  return own[box as keyof typeof own] ?? part(box);
}
