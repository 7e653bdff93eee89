// Crosses Material's boxes with what apps set on them, and with the ways that they write a rule.
import {
  entriesOf,
  entryFor,
  fateOf,
  traitsOf,
} from '../../projects/ngx-tabkit/schematics/from-material/styles/declarations';
import type {
  Kind,
  LayerName,
} from '../../projects/ngx-tabkit/schematics/from-material/styles/layers';

/** The ways to write a rule, each with the specificity that it has. */
const SPECIFICITY = {
  global: 100,
  'under a class': 200,
  scoped: 300,
  important: Infinity,
  layered: 0,
};
type Form = keyof typeof SPECIFICITY;

export interface Case {
  /** The class that turns its rule on. */
  readonly id: string;
  readonly kind: Kind;
  readonly layer: LayerName;
  readonly form: Form;
  readonly style: string;
  readonly rule: string;
}

const IN_BOTH = {
  list: '.mat-mdc-tab-list',
  content: '.mdc-tab__content',
  label: '.mdc-tab__text-label',
  ink: '.mdc-tab-indicator',
  underline: '.mdc-tab-indicator__content--underline',
  pager: '.mat-mdc-tab-header-pagination',
  chevron: '.mat-mdc-tab-header-pagination-chevron',
};

const BOXES: Record<Kind, Partial<Record<LayerName, string>>> = {
  group: {
    ...IN_BOTH,
    group: '.mat-mdc-tab-group',
    header: '.mat-mdc-tab-header',
    container: '.mat-mdc-tab-label-container',
    labels: '.mat-mdc-tab-labels',
    tab: '.mat-mdc-tab',
    wrapper: '.mat-mdc-tab-body-wrapper',
    body: '.mat-mdc-tab-body',
    bodyContent: '.mat-mdc-tab-body-content',
  },
  nav: {
    ...IN_BOTH,
    nav: '.mat-mdc-tab-nav-bar',
    container: '.mat-mdc-tab-link-container',
    labels: '.mat-mdc-tab-links',
    link: '.mat-mdc-tab-link',
    navPanel: '.mat-mdc-tab-nav-panel',
  },
};

/** The classes that the page gives as `labelClass` and `bodyClass`, and to its links. */
const OWN: Partial<Record<LayerName, string>> = {
  tab: '.own-tab',
  link: '.own-link',
  body: '.own-body',
};

/** A line of several declarations is an idiom, or holds properties that cannot hide each other. */
const STYLES = `
  cursor: help; user-select: none; transition: color 1ms
  transition: none
  pointer-events: none
  font-family: monospace; font-weight: 900; font-style: italic; text-transform: uppercase
  letter-spacing: 4px
  text-shadow: 0 6px red
  font-size: 22px
  font-size: 1.5em
  line-height: 40px
  color: red
  text-align: right
  text-decoration: underline 4px red
  white-space: normal
  text-overflow: ellipsis
  background: gold
  box-shadow: 0 0 0 6px red
  box-shadow: none
  outline: 4px solid red
  outline: none
  opacity: 0.4
  opacity: 0
  opacity: 1
  visibility: hidden
  border: 2px solid red
  border-bottom: 4px solid red
  border-top: 8px solid red
  border: none
  border-width: 0
  border-color: red
  border-radius: 16px
  background: gold; border-radius: 16px
  padding: 0; margin: 0
  padding-left: 12px; padding-right: 6px
  padding-top: 10px
  padding-bottom: 12px
  padding-inline: 10%
  margin-left: 12px; margin-right: 6px
  margin-top: 10px; margin-bottom: 6px
  margin: 0 auto
  max-width: 150px; margin: auto
  width: 0
  width: 120px
  width: 70%
  width: 100%
  width: auto
  min-width: 110px
  min-width: 0
  min-width: auto
  max-width: 110px
  max-width: 180px
  max-width: none
  max-width: 70%
  max-width: 100%
  height: 30px
  height: 64px
  height: calc(100% - 49px)
  height: 100%
  height: auto
  min-height: 64px
  min-height: 100%
  min-height: 0
  max-height: 30px
  max-height: 100%
  box-sizing: border-box
  position: relative
  z-index: 3
  top: 0
  position: relative; top: 8px
  position: sticky; top: 0
  position: absolute; top: 49px; right: 0; bottom: 0; left: 0
  flex: 1
  flex: 0 0 auto
  flex-grow: 0
  flex-grow: 1
  flex-shrink: 0
  flex-shrink: 1
  flex-basis: 40%
  align-self: center
  order: 1
  grid-area: 1 / 1
  overflow: hidden
  overflow: visible
  overflow: auto
  display: none
  display: block
  display: flex
  display: inline-flex
  display: grid
  display: flex; flex-direction: column
  gap: 12px
  align-items: center
  justify-content: center
  justify-content: flex-start
  justify-content: start
  justify-content: space-between
`
  .trim()
  .split(/\n\s*/);

function declarationsIn(style: string): [string, string][] {
  return style.split('; ').map((one) => one.split(': ') as [string, string]);
}

/** `:where()` adds no specificity, so a global rule is as weak as an app's can be. */
function ruleOf(id: string, selector: string, form: Form, style: string): string {
  if (form === 'scoped') return `:host(.${id}) ::ng-deep ${selector} { ${style} }`;
  if (form === 'under a class') return `.${id} ${selector} { ${style} }`;
  const text = form === 'important' ? `${style};`.replaceAll(';', ' !important;') : style;
  const rule = `:where(.${id}) ${selector} { ${text} }`;
  return form === 'layered' ? `@layer utilities { ${rule} }` : rule;
}

/** Every crossing that the command carries without a word. */
export function silentCases(): Case[] {
  const cases: Case[] = [];
  for (const kind of ['group', 'nav'] as const) {
    for (const [layer, box] of Object.entries(BOXES[kind]) as [LayerName, string][]) {
      for (const style of STYLES) {
        for (const form of Object.keys(SPECIFICITY) as Form[]) {
          const fates = declarationsIn(style).map((one) =>
            fateOf(layer, ...one, SPECIFICITY[form]),
          );
          // Utilities reach a box by a class of the app's, and no declaration is taken from such a rule.
          const selector = form !== 'layered' ? box : !fates.includes('idle') && OWN[layer];
          if (!selector || fates.includes('unsure')) continue;
          const id = `case-${cases.length}`;
          cases.push({ id, kind, layer, form, style, rule: ruleOf(id, selector, form, style) });
        }
      }
    }
  }
  return cases;
}

/** The entries of the safe list that no case tries. */
export function untriedEntries(cases: readonly Case[]): string[] {
  const tried = new Set(
    cases.flatMap(({ layer, style }) =>
      declarationsIn(style)
        .flatMap((one) => traitsOf(...one))
        .map((trait) => `${layer} ${entryFor(layer, trait)}`),
    ),
  );
  const layers = Object.keys({ ...BOXES.group, ...BOXES.nav }) as LayerName[];
  return layers
    .flatMap((layer) => [...entriesOf(layer).keys()].map((entry) => `${layer} ${entry}`))
    .filter((entry) => !tried.has(entry));
}
