import type { Rule } from 'postcss';
import type { Note, Plan } from '../plan';
import type { Changes } from '../source/changes';
import { namesIn } from '../source/material';
import { memo } from '../source/memo';
import type { Workspace } from '../source/workspace';
import { Decider, type Finding } from './decide';
import { traitsOf } from './declarations';
import { collide, type Setting } from './judge';
import { changes as changesRule, rewrite } from './rewrite';
import { walkRules } from './rules';
import { placeOf, type Sheet } from './sheets';
import { unfollowedIn } from './unfollowed';
import { NOTES } from './wording';

/** Rewrites the selectors that name Material's tabs, for the uses that move, and names what may differ. */
export function carryStyles(
  workspace: Workspace,
  plans: readonly Plan[],
  sheets: readonly Sheet[],
  changes: Changes,
  notes: Note[],
): void {
  const unfollowed = sheets.flatMap((sheet) =>
    unfollowedIn(sheet).map((node) => ({ sheet, node })),
  );
  const carrier = new Carrier(workspace, plans, unfollowed.length > 0, notes);
  for (const { sheet, node } of unfollowed) {
    carrier.noteSheet(sheet, placeOf(sheet, node), NOTES.unfollowed);
  }
  for (const sheet of sheets) {
    const { file, span, quote } = sheet;
    if (!sheet.root) {
      const at = namesIn(sheet.print())[0]?.start ?? -1;
      if (at >= 0) carrier.noteSheet(sheet, file.placeOf(span.start + at), NOTES.unread);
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

/** Whether a rule sets something, and no name in it shows that it is only for its own tabs. */
function mayLeak({ carried, mapped, uses }: Finding): boolean {
  return (
    (carried.length > 0 || !mapped.subject) && (uses.length > 0 || !mapped.scene.around.length)
  );
}

class Carrier {
  readonly #decider: Decider;
  /** For each use, what rules have set on its layers so far, by layer and family. */
  readonly #settingsOf = memo<Plan, Map<string, Setting>>(() => new Map());

  constructor(
    private readonly workspace: Workspace,
    private readonly plans: readonly Plan[],
    isExtended: boolean,
    private readonly notes: Note[],
  ) {
    this.#decider = new Decider(workspace, plans, isExtended);
  }

  /** Names something in a sheet, of which it is not known how far it reaches. */
  noteSheet(sheet: Sheet, place: string, text: string): void {
    const moved = this.plans.filter(({ stays }) => !stays);
    const held = moved.filter((plan) => this.#decider.reach.isHeld(sheet, plan));
    if (sheet.owners.length > 0 && held.length > 0) {
      for (const { notes } of held) notes.push({ place, text });
    } else if (!this.#isLeft(sheet)) {
      this.notes.push({ place, text });
    }
  }

  /** Returns whether it has changed a rule. */
  carry(sheet: Sheet): boolean {
    let hasChanged = false;
    const isLeft = this.#isLeft(sheet);
    const canWrite = !this.workspace.project.obstacleIn(sheet.file);
    walkRules(sheet, this.#decider.options, (rule, readings) => {
      const decisions = readings.map((reading) => this.#decider.decide(sheet, rule, reading));
      const changes = changesRule(rule, decisions);
      const findings = decisions.flatMap((one) => one.findings);
      if (!isLeft) {
        this.#note(sheet, rule, findings);
      } else if (changes && findings.some(mayLeak)) {
        this.notes.push({ place: placeOf(sheet, rule), text: NOTES.leaked });
      }
      if (!changes || isLeft || !canWrite) return;
      rewrite(rule, decisions);
      hasChanged = true;
    });
    return hasChanged;
  }

  /** Whether a sheet belongs to uses that stay, with none that moves inside their components. */
  #isLeft(sheet: Sheet): boolean {
    const { users } = sheet;
    return (
      users.length > 0 &&
      users.every((user) => this.plans.some(({ template }) => template === user.template)) &&
      this.plans.every((plan) => plan.stays || !this.#decider.reach.isHeld(sheet, plan))
    );
  }

  #note(sheet: Sheet, rule: Rule, findings: readonly Finding[]): void {
    const place = placeOf(sheet, rule);
    const textsFor = new Map<Note[], Set<string>>();
    for (const finding of findings) {
      const { isDeep, isScoped } = finding.mapped.scene;
      const isGlobal = sheet.owners.length === 0 || (isDeep && !isScoped);
      for (const plan of finding.uses) {
        const notes = isGlobal ? this.notes : plan.notes;
        const merged = this.#collides(plan, finding) ? [NOTES.merged] : [];
        textsFor.set(notes, new Set([...(textsFor.get(notes) ?? []), ...finding.texts, ...merged]));
      }
    }
    for (const [notes, texts] of textsFor) texts.forEach((text) => notes.push({ place, text }));
  }

  /** Records what a rule sets in a use. Returns whether an earlier one has set the same on another layer of that box. */
  #collides(plan: Plan, { mapped: { subject: layer, scene }, carried }: Finding): boolean {
    if (!layer) return false;
    const settings = this.#settingsOf(plan);
    let collides = false;
    for (const { prop, value, important } of carried) {
      for (const [family, kind] of traitsOf(prop, value).map((trait) => trait.split(':'))) {
        const specificity = important ? Infinity : (scene.specificity ?? 0);
        const setting = { layer, family, specificity, isZero: kind === '0' };
        collides ||= [...settings.values()].some((earlier) => collide(earlier, setting));
        settings.set(`${layer} ${family} ${setting.isZero}`, setting);
      }
    }
    return collides;
  }
}
