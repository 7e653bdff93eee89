import type { Plan } from '../plan';
import { isOutlet } from '../source/dependents';
import { derived, memo } from '../source/memo';
import type { Component, Workspace } from '../source/workspace';
import { ancestorsOf, type Markup } from '../template/markup';
import { kindOf } from './rules';
import type { Scene } from './selector';
import type { Sheet } from './sheets';

/** Whether anything may come to stand inside a component. */
const isOpen = derived(
  ({ template }: Component) =>
    /ng-content|[oO]utlet/.test(template?.text ?? '') &&
    !!template?.nodes.some((node) => isOutlet(node) || node.name === 'ng-content'),
);

/** The components that have a use in their template, however deep. */
const holdersIn = derived((workspace: Workspace) =>
  derived(
    ({ template }: Plan) =>
      new Set(workspace.ownersOf(template).flatMap((owner) => [...workspace.holdersOf(owner)])),
  ),
);

/** The components whose template or metadata has a word. */
const havingIn = derived(({ components }: Workspace) =>
  memo((name: string) =>
    components.filter(({ template, metadata }) =>
      hasWord(`${template?.text} ${metadata.getText()}`, name),
    ),
  ),
);

export function holdersOf(workspace: Workspace, plan: Plan): ReadonlySet<Component> {
  return holdersIn(workspace)(plan);
}

/** Whether a selector may match in a use. Only what is sure to keep it out counts. */
export function reaches(
  workspace: Workspace,
  { owners }: Sheet,
  scene: Scene,
  plan: Plan,
): boolean {
  if (scene.kind && scene.kind !== kindOf(plan)) return false;
  const holders = holdersOf(workspace, plan);
  const isOwn = ({ template }: Component): boolean => template === plan.template;
  if (!scene.isDeep && !owners.some(isOwn)) return false;
  if (
    scene.isScoped &&
    owners.length > 0 &&
    !owners.some((one) => holders.has(one) || isOpen(one))
  ) {
    return false;
  }

  const having = havingIn(workspace);
  const isOn = (name: string, { startTag }: Markup): boolean =>
    hasWord(plan.template.file.text.slice(startTag.start, startTag.end), name);
  const mayBeAround = (name: string, one: Component): boolean =>
    isOwn(one)
      ? hasWord(one.selector, name) || /\bhost:|@HostBinding/.test(one.type.getText())
      : holders.has(one) || isOpen(one) || !one.template;
  // A name that no template has is set by a script, or stands in index.html.
  return (
    scene.onHost.every(
      (name) => isOn(name, plan.element) || !having(name).some((one) => one.template),
    ) &&
    scene.around.every(
      (name) =>
        having(name).length === 0 ||
        [plan.element, ...ancestorsOf(plan.element)].some((node) => isOn(name, node)) ||
        having(name).some((one) => mayBeAround(name, one)),
    )
  );
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\w-]/.test((text[at - 1] ?? '') + (text[at + word.length] ?? ''))) return true;
  }
  return false;
}
