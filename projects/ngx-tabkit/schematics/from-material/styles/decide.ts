import postcss, { type Rule } from 'postcss';
import type { Plan } from '../plan';
import { mayNameTabs } from '../source/material';
import { memo } from '../source/memo';
import type { Workspace } from '../source/workspace';
import { ONE_ELEMENT } from './conditions';
import { judge, type Judgement } from './judge';
import { LAYERS } from './layers';
import { isWrittenAround, Reach } from './reach';
import { hasOtherTabs } from './remaining';
import type { Rewriting } from './rewrite';
import { optionsFor, type Reading } from './rules';
import type { Mapped, Options } from './scene';
import type { Sheet } from './sheets';
import { CLASS } from './specificity';

export interface Decision extends Rewriting {
  /** The moved uses that the selector may reach. */
  readonly uses: readonly Plan[];
  readonly findings: readonly Finding[];
}

/** What one translation of a selector comes to. */
export interface Finding extends Judgement {
  readonly mapped: Mapped;
  /** The moved uses that it was likely written for. */
  readonly uses: readonly Plan[];
}

/** Decides what becomes of a selector, given which uses move. */
export class Decider {
  readonly options: Options;
  readonly reach: Reach;
  readonly #hasOtherTabs = memo(hasOtherTabs);
  readonly #nests = memo((outer: Plan) => memo((inner: Plan) => this.reach.nests(outer, inner)));

  /** @param isExtended Whether a sheet extends a class of Material's, which must then still be there. */
  constructor(
    private readonly workspace: Workspace,
    plans: readonly Plan[],
    private readonly isExtended = false,
  ) {
    this.reach = new Reach(workspace, plans);
    const options = optionsFor(plans.filter(({ stays }) => !stays));
    const sole = [...options.marks].filter(
      ([name]) => name === 'a' || this.reach.isOnlyInside(name.slice(1)),
    );
    this.options = { ...options, soleMarks: new Map(sole) };
  }

  decide(sheet: Sheet, rule: Rule, reading: Reading): Decision {
    const { selector: original, live, map } = reading;
    const reached = [...new Set(live.flatMap(({ scene }) => this.reach.possible(sheet, scene)))];
    const uses = reached.filter(({ stays }) => !stays);
    const unchanged = { original, keepsOriginal: true, added: [], withheld: new Map(), uses };
    if (uses.length === 0) return { ...unchanged, findings: [] };

    const hasOthers = live.some(({ scene }) => scene.isDeep) && this.#hasOtherTabs(this.workspace);
    const servesBoth = uses.length < reached.length || hasOthers || this.isExtended;
    const options = { ...this.options, servesBoth };
    const all = servesBoth ? map(options).filter(({ verdict }) => verdict !== 'dead') : live;
    const findings = all.map((mapped) => ({
      ...judge(rule, mapped, mapped.text !== original),
      mapped,
      uses: this.#concerned(sheet, mapped),
    }));

    const carried = findings.filter(({ mapped }) => mapped.verdict === 'carried');
    const isChanged = ({ mapped }: Finding): boolean => mapped.text !== original;
    const mixed = servesBoth ? this.#mixed(reading, options, reached, hasOthers) : [];
    const added = [...new Set([...carried.filter(isChanged).map(selectorOf), ...mixed])];
    const keepsOriginal =
      added.length === 0 ||
      carried.some((one) => one.mapped.isShared || !isChanged(one)) ||
      (servesBoth && !carried.every(({ mapped }) => mapped.isWidened));
    const withheld = new Map(carried.filter(isChanged).flatMap((one) => [...one.withheld]));
    return { original, keepsOriginal, added, withheld, uses, findings };
  }

  #concerned(sheet: Sheet, { scene, doubt }: Mapped): Plan[] {
    return this.reach
      .likely(sheet, scene, this.reach.possible(sheet, scene))
      .filter((plan) => !plan.stays)
      .filter((plan) => doubt !== 'reaches-all' || (plan.isGroup && isWrittenAround(plan, scene)));
  }

  /** A selector may lead from a use that moves into one that stays, or the other way round. */
  #mixed(
    { selector, map }: Reading,
    options: Options,
    reached: Plan[],
    hasOthers: boolean,
  ): string[] {
    const nests = (outerStays: boolean): boolean =>
      reached.some(
        (outer) =>
          outer.stays === outerStays &&
          reached.some((inner) => inner.stays !== outerStays && this.#nests(outer)(inner)),
      );
    const words = postcss.list.space(selector);
    const carry = (part: string): Mapped | undefined =>
      map(options, part).find(({ verdict }) => verdict === 'carried');
    const last = words.findLastIndex((word) => mayNameTabs(word));
    const whole = carry(selector)?.text ?? '';
    for (let at = last; at > 0 && at > last - MOST_STEPS; at--) {
      if (/[>+~]$/.test(words[at - 1]) || /^[>+~]/.test(words[at])) continue;
      const [outer, inner] = [words.slice(0, at).join(' '), words.slice(at).join(' ')];
      const start = carry(outer);
      const box = start?.scene.layer && LAYERS[start.scene.layer].box;
      // Boxes that have become one are of the same use.
      if (!start || !/group|[pP]anel/.test(box ?? '') || !whole.startsWith(`${start.text} `)) {
        continue;
      }
      if (start.text === outer) return [];
      return [
        ...(hasOthers || nests(false) ? [`${start.text} ${inner}`] : []),
        ...(nests(true) ? [outer + whole.slice(start.text.length)] : []),
      ];
    }
    return [];
  }
}

/** No selector of an app's has more steps from a group to a part of it. */
const MOST_STEPS = 12;

/** On the label, the weakest rule won against what the tab has. On the tab, it has to outweigh ours. */
function selectorOf({ mapped: { text, subject, scene }, carried }: Finding): string {
  const isInTab = subject === 'label' || subject === 'content';
  const isWeak = isInTab && (scene.specificity ?? 0) <= CLASS;
  const competes = carried.some(({ prop, important }) => !important && prop !== 'color');
  return isWeak && competes && !text.endsWith('::ng-deep') ? text + ONE_ELEMENT : text;
}
