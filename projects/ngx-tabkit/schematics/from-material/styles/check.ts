import type { Rule } from 'postcss';
import type { Plan } from '../plan';
import type { Workspace } from '../source/workspace';
import { declarationsOf, spellOutNames } from './blocks';
import { Decider } from './decide';
import { makesSidebar } from './declarations';
import { marksOf } from './marks';
import type { Reach } from './reach';
import { changes } from './rewrite';
import { optionsFor, type Reading, walkRules } from './rules';
import { placeOf, type Sheet } from './sheets';
import { CLASS } from './specificity';
import { REASONS } from './wording';

type Refusal = [plan: Plan, reason: string];

/** Leaves the uses on Material that would not be usable, or not be themselves, with the app's rules. */
export function checkStyles(
  workspace: Workspace,
  plans: readonly Plan[],
  sheets: readonly Sheet[],
): void {
  const decider = new Decider(workspace, plans);
  const options = optionsFor(plans);
  for (const sheet of sheets) {
    if (!sheet.root) continue;
    spellOutNames(sheet.root);
    const obstacle = workspace.project.obstacleIn(sheet.file);
    walkRules(sheet, options, (rule, readings) => {
      const refusals = readings.flatMap((one) => harmedBy(decider.reach, sheet, rule, one));
      const decisions = obstacle ? readings.map((one) => decider.decide(sheet, rule, one)) : [];
      if (obstacle && changes(rule, decisions)) {
        for (const { added, uses, findings } of decisions) {
          // A rule for any `nav` keeps only the bars that it is seen to be for.
          const isForTabs = findings.some(({ mapped }) => mapped.scene.isMaterial);
          const losers = isForTabs ? uses : findings.flatMap((one) => one.uses);
          for (const plan of added.length > 0 ? losers : []) {
            refusals.push([plan, REASONS.unwritable(obstacle)]);
          }
        }
      }
      for (const [plan, reason] of refusals) plan.refuse(reason, placeOf(sheet, rule));
    });
  }
}

function harmedBy(reach: Reach, sheet: Sheet, rule: Rule, { selector, live }: Reading): Refusal[] {
  return live.flatMap(({ scene, subject, verdict }): Refusal[] => {
    // Material's own column wins against a utility class on the host.
    const isOutweighed = !scene.isMaterial && (scene.specificity ?? 0) <= CLASS;
    const turns = declarationsOf(rule).some(
      ({ prop, value, important }) =>
        (important || !isOutweighed) && makesSidebar(subject, prop, value),
    );
    if (turns && verdict === 'carried') {
      const plans = reach.likely(sheet, scene, reach.possible(sheet, scene));
      return plans.map((plan) => [plan, REASONS.sidebar]);
    }
    // Material's trigger and panel are out of a component's reach, and ours are in its template.
    const classes: string[] = scene.wakes ? (selector.match(/\.[\w-]+/g) ?? []) : [];
    const isWoken = (plan: Plan): boolean =>
      marksOf(plan).some(([name, layer]) => /tab|body/.test(layer) && classes.includes(name));
    const own = classes.length > 0 ? reach.possible(sheet, { ...scene, isDeep: false }) : [];
    return own.filter(isWoken).map((plan) => [plan, REASONS.wakes]);
  });
}
