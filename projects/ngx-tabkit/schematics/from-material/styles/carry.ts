import type { Rule } from 'postcss';
import type { Note, Plan } from '../plan';
import type { Changes } from '../source/changes';
import { hasMarkup } from '../source/material';
import type { Workspace } from '../source/workspace';
import { looseMarkup } from '../update/unneeded';
import { fateOf } from './declarations';
import { type LayerName, LAYERS, MAY_NAME_TABS } from './layers';
import { reaches } from './reach';
import { rewrite, type Rewriting } from './rewrite';
import { declarationsOf, optionsFor, type Reading, walkRules } from './rules';
import type { Options } from './selector';
import type { Sheet } from './sheets';

interface Outcome extends Rewriting {
  /** The moved uses that it reaches. */
  readonly uses: readonly Plan[];
}

/** Rewrites the selectors that name Material's tabs, for the uses that move. */
export function carryStyles(
  workspace: Workspace,
  plans: readonly Plan[],
  sheets: readonly Sheet[],
  changes: Changes,
  notes: Note[],
): void {
  const carrier = new Carrier(workspace, plans);
  for (const sheet of sheets) {
    const { file, span, quote } = sheet;
    const obstacle =
      workspace.project.obstacleIn(file) ?? (sheet.root ? undefined : 'it cannot be parsed');
    if (obstacle) {
      carrier.noteUnread(sheet, obstacle);
    } else if (carrier.carry(sheet)) {
      const other = quote === '"' ? "'" : '"';
      changes.replace(
        file,
        span,
        quote && quote !== '`' ? sheet.print().replaceAll(quote, other) : sheet.print(),
      );
    }
  }
}

class Carrier {
  readonly #moved: readonly Plan[];
  readonly #options: Options;
  /** Whether the app has Material's tabs in a form that is no use, which any rule may reach. */
  readonly #hasUnknownTabs: boolean;
  /** For each use, the layer of its panel that has padding. */
  readonly #padded = new Map<Plan, LayerName>();

  constructor(
    private readonly workspace: Workspace,
    private readonly plans: readonly Plan[],
  ) {
    this.#moved = plans.filter(({ stays }) => !stays);
    this.#options = optionsFor(this.#moved);
    this.#hasUnknownTabs =
      workspace.templates.some(({ text, error }) => hasMarkup(text) && error) ||
      looseMarkup(workspace).some((node) => !workspace.code.fileOf(node).isTest);
  }

  noteUnread(sheet: Sheet, cause: string): void {
    const at = sheet.print().search(MAY_NAME_TABS);
    if (at < 0) return;
    const scene = { isDeep: true, isScoped: true, around: [], onHost: [], isMaterial: true };
    const uses = this.#moved.filter((plan) => reaches(this.workspace, sheet, scene, plan));
    note(
      uses,
      sheet.file.placeOf(sheet.span.start + at),
      `Its rules for tabs are not carried: ${cause}.`,
    );
  }

  /** Returns whether it has changed a rule. */
  carry(sheet: Sheet): boolean {
    let hasChanged = false;
    walkRules(sheet, this.#options, (rule, readings, place) => {
      const outcomes = readings.map((reading) => this.#decide(sheet, reading, place));
      for (const outcome of outcomes) this.#noteLosses(rule, outcome, place);
      hasChanged = rewrite(rule, outcomes) || hasChanged;
      return true;
    });
    sheet.root?.walkAtRules('extend', ({ params, source }) => {
      const place = sheet.file.placeOf(sheet.span.start + (source?.start?.offset ?? 0));
      if (hasChanged && MAY_NAME_TABS.test(params)) {
        note(this.#moved, place, `@extend ${params} is not carried.`);
      }
    });
    return hasChanged;
  }

  #decide(sheet: Sheet, { selector, map }: Reading, place: string): Outcome {
    const live = map(this.#options).filter(({ verdict }) => verdict !== 'dead');
    const named = live.filter(({ scene, subject }) => scene.isMaterial || subject);
    const reached =
      named.length === 0
        ? []
        : this.plans.filter((plan) =>
            named.some(({ scene }) => reaches(this.workspace, sheet, scene, plan)),
          );
    const uses = reached.filter(({ stays }) => !stays);
    const unchanged = {
      original: selector,
      keepsOriginal: true,
      added: [],
      subject: undefined,
      uses,
    };
    if (uses.length === 0) return unchanged;

    const isGlobal = named.some(({ scene }) => scene.isDeep);
    const servesBoth = uses.length < reached.length || (isGlobal && this.#hasUnknownTabs);
    const mapped = map({ ...this.#options, servesBoth });
    if (mapped.some(({ verdict }) => verdict === 'lost')) {
      note(uses, place, `${selector} has no counterpart.`);
    }
    const carried = mapped.filter(({ verdict }) => verdict === 'carried');
    const added = [...new Set(carried.map(({ text }) => text))].filter((text) => text !== selector);
    // What has changed only inside `:not()` or the like serves both already.
    const isExtended =
      !MAY_NAME_TABS.test(selector.replace(/\(.*\)/, '')) &&
      selector.includes('(') &&
      !carried.some(({ isShared }) => isShared);
    const keepsOriginal =
      added.length === 0 ||
      carried.some(({ text, isShared }) => isShared || text === selector) ||
      (servesBoth && !isExtended);
    return {
      ...unchanged,
      keepsOriginal,
      added,
      subject: carried.find((one) => one.subject)?.subject,
    };
  }

  #noteLosses(rule: Rule, { original, added, subject, uses }: Outcome, place: string): void {
    const declarations = declarationsOf(rule);
    const fates = (fate: string): string =>
      [
        ...new Set(
          declarations
            .filter(({ prop, value }) => fateOf(subject, prop, value) === fate)
            .map(({ prop }) => prop),
        ),
      ].join(', ');
    if (added.length > 0 && fates('lost')) {
      note(uses, place, `${fates('lost')} on ${original} has no counterpart.`);
    }
    // A class of the app's own may be on other elements too, so its rule is left as it is.
    if (
      added.length === 0 &&
      subject &&
      LAYERS[subject].box === 'item' &&
      declarations.some(({ prop, important }) => prop === 'color' && important)
    ) {
      note(uses, place, `color on ${original} now reaches the label.`);
    }
    if (!subject || LAYERS[subject].box !== 'panel') return;
    if (
      !declarations.some(({ prop, value }) => prop.startsWith('padding') && /[1-9a-z]/.test(value))
    ) {
      return;
    }
    const clashing = uses.filter((plan) => (this.#padded.get(plan) ?? subject) !== subject);
    note(
      clashing,
      place,
      'This padding was added to that of another box, and the two are now one panel.',
    );
    for (const plan of uses) this.#padded.set(plan, subject);
  }
}

function note(uses: readonly Plan[], place: string, text: string): void {
  for (const { notes } of uses) notes.push({ place, text });
}
