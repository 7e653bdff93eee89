// Which uses a selector reaches. Rewriting goes by what it may reach, and the report by what it likely does.
import ts from 'typescript';
import type { Plan } from '../plan';
import { createsComponents, isOutlet } from '../source/dependents';
import { derived, indexBy, memo } from '../source/memo';
import { findAll } from '../source/syntax';
import type { Component, Workspace } from '../source/workspace';
import { ancestorsOf, descendantsOf, inputOf, type Markup } from '../template/markup';
import { LAYERS } from './layers';
import { marksOf } from './marks';
import { kindOf } from './rules';
import type { Scene } from './scene';
import type { Sheet } from './sheets';

const wordsIn = (text = ''): Set<string> => new Set(text.match(/[\w-]+/g));
const componentsByWord = derived(({ components }: Workspace) =>
  indexBy(components, ({ template, selector }) => wordsIn(`${template?.text} ${selector}`)),
);

/** The words in the start tags of a use and of the elements around it. */
const wordsAround = derived(({ element, template }: Plan) =>
  wordsIn(
    [element, ...ancestorsOf(element)]
      .map(({ startTag }) => template.file.text.slice(startTag.start, startTag.end))
      .join(' '),
  ),
);
const wordsInside = derived(({ element, template }: Plan) =>
  wordsIn(template.file.text.slice(element.start, element.end)),
);

/** The components that have a use in their template, however deep. */
const holdersIn = derived((workspace: Workspace) =>
  derived(
    ({ template }: Plan) =>
      new Set(workspace.ownersOf(template).flatMap((owner) => [...workspace.holdersOf(owner)])),
  ),
);

export function holdersOf(workspace: Workspace, plan: Plan): ReadonlySet<Component> {
  return holdersIn(workspace)(plan);
}

/** Whether all that a selector asks for is written around a use, and not in it. */
export function isWrittenAround(plan: Plan, { around }: Scene): boolean {
  return around.every((name) => wordsAround(plan).has(name));
}

/** Whether a node shows content that is written somewhere else. */
const isOpening = (node: Markup): boolean =>
  isOutlet(node) || node.name === 'ng-content' || !!inputOf(node, 'ngTemplateOutlet');

/** The words of the pages, such as `index.html`, and of the scripts, which may put a name anywhere. */
const looseWordsIn = derived(({ code, files, components }: Workspace) => {
  const templates = new Set(components.map(({ template }) => template?.file));
  const pages = [...files.values()].filter(
    (one) => one.path.endsWith('.html') && !templates.has(one),
  );
  const isText = (node: ts.Node): node is ts.LiteralLikeNode =>
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
  const isMetadata = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    (ts.isPropertyAssignment(node) &&
      /^(selector|template|styles|\w+Urls?)$/.test(node.name.getText()));
  const strings = code.sources
    .filter((source) => !code.fileOf(source).isTest)
    .flatMap((source) => findAll(source, isText))
    .filter((node) => !ts.findAncestor(node, isMetadata));
  return wordsIn([...pages, ...strings].map(({ text }) => text).join(' '));
});

export class Reach {
  /** Whether anything may come to stand inside a component. */
  readonly #isOpen = memo((first: Component): boolean => {
    const { workspace } = this;
    if (first.template?.nodes.some(isOpening)) return true;
    // A set that grows is walked to its end.
    const inside = new Set([first]);
    for (const one of inside) {
      const nodes = one.template?.nodes ?? [];
      if (nodes.some(isOutlet) || createsComponents(workspace.code, one)) return true;
      nodes.flatMap(workspace.directivesOn).forEach((held) => inside.add(held));
    }
    return false;
  });

  /** The components whose template or selector has a word. */
  readonly #having = (name: string): Component[] => componentsByWord(this.workspace)(name);

  /** The uses that a name may be around. Only one that is written around some use keeps a rule from the others. */
  readonly #mayBeUnder = memo((name: string): ReadonlySet<Plan> | undefined => {
    const isConfining =
      !/^(mat|mdc|cdk|ng)-|^(nav|a)$/.test(name) &&
      this.plans.some((plan) => wordsAround(plan).has(name));
    if (!isConfining || looseWordsIn(this.workspace).has(name)) return undefined;
    const having = this.#having(name);
    const mayHold = (plan: Plan, one: Component): boolean =>
      one.template === plan.template
        ? wordsIn(one.selector).has(name) ||
          ancestorsOf(plan.element).some((node) => node.name === 'ng-template')
        : holdersOf(this.workspace, plan).has(one) || this.#isOpen(one);
    return new Set(
      this.plans.filter(
        (plan) =>
          wordsAround(plan).has(name) ||
          wordsInside(plan).has(name) ||
          having.some((one) => mayHold(plan, one)),
      ),
    );
  });

  /** The uses for which a template shows that a name is around them, or in them. */
  readonly #seenUnder = memo((name: string): ReadonlySet<Plan> => {
    const having = this.#having(name);
    const isSeen = (plan: Plan): boolean =>
      wordsAround(plan).has(name) ||
      wordsInside(plan).has(name) ||
      having.some((one) =>
        one.template === plan.template
          ? wordsIn(one.selector).has(name)
          : holdersOf(this.workspace, plan).has(one),
      );
    return new Set(having.length > 0 ? this.plans.filter(isSeen) : []);
  });

  constructor(
    private readonly workspace: Workspace,
    private readonly plans: readonly Plan[],
  ) {}

  /** The uses in which a selector may match. Only what is sure to keep it out counts. */
  possible(sheet: Sheet, scene: Scene): Plan[] {
    const kind =
      scene.isMarked && !scene.isMaterial && scene.layer ? markedKindOf(scene) : scene.kind;
    return this.plans.filter(
      (plan) =>
        (!kind || kind === kindOf(plan)) &&
        this.#isInScope(sheet, scene, plan) &&
        scene.around.every((name) => this.#mayBeUnder(name)?.has(plan) ?? true),
    );
  }

  /** Of those, the ones that the rule was written for, if the templates tell. */
  likely(sheet: Sheet, scene: Scene, possible: readonly Plan[]): readonly Plan[] {
    // A rule that does not name Material's tabs is seldom for them, so that has to be seen.
    if (!scene.isMaterial) {
      const isOnIt = (plan: Plan): boolean =>
        !scene.isMarked ||
        scene.layer === 'item' ||
        marksOf(plan).some(
          ([name, layer]) => layer === scene.layer && scene.around.includes(name.replace('.', '')),
        );
      return possible
        .filter(isOnIt)
        .filter((plan) =>
          scene.around.every((name) => this.#seenUnder(name).has(plan) || this.#isAroundAll(name)),
        );
    }
    const tests = scene.around.map((name) => (plan: Plan) => this.#seenUnder(name).has(plan));
    return [(plan: Plan) => this.isHeld(sheet, plan), ...tests].reduce((plans, test) => {
      const passing = plans.filter(test);
      return passing.length > 0 ? passing : plans;
    }, possible);
  }

  /** Whether a name is written only inside uses. */
  isOnlyInside(name: string): boolean {
    const { plans, workspace } = this;
    const isInside = ({ template }: Component): boolean =>
      plans.some((plan) => plan.template === template && wordsInside(plan).has(name));
    return (
      !plans.some((plan) => wordsAround(plan).has(name)) &&
      this.#having(name).every(isInside) &&
      !looseWordsIn(workspace).has(name)
    );
  }

  /** Whether a use is in the template of a component that brings a sheet, however deep. */
  isHeld({ users }: Sheet, plan: Plan): boolean {
    return users.some((one) => holdersOf(this.workspace, plan).has(one));
  }

  /** Whether one use may stand in a panel of another. */
  nests(outer: Plan, inner: Plan): boolean {
    const holders = holdersOf(this.workspace, inner);
    const isPanel = ({ name }: Markup): boolean => name === 'mat-tab-nav-panel';
    return descendantsOf(
      outer.isGroup ? [outer.element] : outer.template.nodes.filter(isPanel),
    ).some(
      (node) =>
        node === inner.element ||
        isOpening(node) ||
        this.workspace.directivesOn(node).some((one) => holders.has(one) || this.#isOpen(one)),
    );
  }

  #isInScope(sheet: Sheet, { isDeep, isScoped }: Scene, plan: Plan): boolean {
    const { owners } = sheet;
    if (!isDeep) return owners.some(({ template }) => template === plan.template);
    return (
      !isScoped || owners.length === 0 || this.isHeld(sheet, plan) || owners.some(this.#isOpen)
    );
  }

  /** Whether a page, a script or a shell around the router's pages has the name. */
  readonly #isAroundAll = memo(
    (name: string): boolean =>
      this.#having(name).some(({ template }) => template?.nodes.some(isOutlet)) ||
      (this.#having(name).length === 0 && looseWordsIn(this.workspace).has(name)),
  );
}

function markedKindOf({ layer }: Scene): Scene['kind'] {
  const own = layer && LAYERS[layer];
  return own && 'kind' in own ? own.kind : undefined;
}
