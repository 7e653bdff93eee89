import type { LayerName } from './layers';

/**
 * What becomes of a declaration on a layer: it is `carried` to the layer's box, was `idle` on Material
 * and must not come to life, or is `lost`, since on the box it would do something else.
 */
export type Fate = 'carried' | 'idle' | 'lost';

const TEXT =
  /^(color|font.*|(letter|word)-spacing|text-.*|white-space|line-height|opacity|visibility|cursor|transition.*|(-\w+-)?(user-select|font-smoothing)):/;
/** On the text's own box these change nothing. */
const NO_BOX =
  /^((padding|margin).*:0(px)?$|min-width:(0|auto)|overflow.*|pointer-events|z-index|vertical-align|position:relative|display:(inline-)?flex|(align-items|justify-content):center)/;
const OVERFLOW = /^overflow.*:(?!visible)/;

/** For each layer, the first pattern that `name:value` matches decides. Otherwise it is carried. */
const FATES: Partial<Record<LayerName, readonly [RegExp, Fate][]>> = {
  // The label has its own colour and line height.
  item: [[/^(color|line-height):/, 'idle']],
  content: [
    [/^(color|line-height):/, 'idle'],
    [TEXT, 'carried'],
    [NO_BOX, 'idle'],
    [/./, 'lost'],
  ],
  label: [
    [TEXT, 'carried'],
    [NO_BOX, 'idle'],
    [/^((column-)?gap|flex-direction):/, 'carried'],
    [/./, 'lost'],
  ],
  ink: [
    [/^(display|visibility|opacity):/, 'carried'],
    [/./, 'lost'],
  ],
  underline: [[/^(align-self|top|bottom|transform.*):/, 'lost']],
  list: [[/^transform/, 'lost']],
  // Of the three boxes around a panel's content, the outer gives the size, and the inner scrolls.
  wrapper: [
    [OVERFLOW, 'idle'],
    [/^(display:flex|transition)/, 'idle'],
    [/^(display:grid|flex-(direction|wrap|flow)|align-items|justify-content)/, 'lost'],
  ],
  body: [
    [OVERFLOW, 'idle'],
    [
      /^((max-|min-)?(height|width):100%|flex(-grow|-shrink|-basis)?:|position:relative|z-index)/,
      'idle',
    ],
    [/^(display:(flex|grid)|flex-|align-items|justify-content|position)/, 'lost'],
  ],
  bodyContent: [
    [/^((max-|min-)?(height|width):100%|flex(-grow|-shrink|-basis)?:|trans(ition|form))/, 'idle'],
  ],
};

export function fateOf(layer: LayerName | undefined, name: string, value: string): Fate {
  // Custom properties and the variables of Sass and Less do nothing by themselves.
  if (!layer || /^(--|[$@])/.test(name)) return 'carried';
  const text = `${name}:${value}`.toLowerCase();
  const rules = FATES[layer === 'tab' || layer === 'link' ? 'item' : layer];
  return rules?.find(([pattern]) => pattern.test(text))?.[1] ?? 'carried';
}

/** Whether it makes a column of the bar. Material does not know of that, and our keys and scrolling would not. */
export function makesSidebar(layer: LayerName | undefined, name: string, value: string): boolean {
  const text = `${name}:${value}`;
  if (layer === 'group') return /^(flex-(direction|flow):row|grid-template-columns)/.test(text);
  if (layer === 'labels') return /^(flex-(direction|flow):column|display:block)/.test(text);
  return !!layer && /^writing-mode:(vertical|sideways)/.test(text);
}
