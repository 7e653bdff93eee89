import type { Plan } from '../plan';
import type { Workspace } from '../source/workspace';
import { makesSidebar } from './declarations';
import { reaches } from './reach';
import { declarationsOf, marksOf, optionsFor, spellOutNames, walkRules } from './rules';
import type { Sheet } from './sheets';

/** Leaves the uses on Material that would not be usable, or not be themselves, with the app's rules. */
export function checkStyles(
  workspace: Workspace,
  plans: readonly Plan[],
  sheets: readonly Sheet[],
): void {
  const options = optionsFor(plans);
  for (const sheet of sheets) {
    if (sheet.root) spellOutNames(sheet.root);
    const own = plans.filter(
      (plan) => plan.isGroup && sheet.owners.some(({ template }) => template === plan.template),
    );

    walkRules(sheet, options, (rule, readings, place) => {
      for (const { selector, map } of readings) {
        for (const { scene, subject, verdict } of map(options)) {
          const turns = declarationsOf(rule).some(({ prop, value }) =>
            makesSidebar(subject, prop, value),
          );
          for (const plan of turns && verdict === 'carried' ? plans : []) {
            if (!reaches(workspace, sheet, scene, plan)) continue;
            plan.refuse(
              `${place} makes a sidebar of its bar. Move it by hand, with orientation="vertical"`,
            );
          }
          // Material's trigger and panel are out of a component's reach, and ours are in its template.
          const classes: string[] = scene.isDeep ? [] : (selector.match(/\.[\w-]+/g) ?? []);
          for (const plan of classes.length > 0 ? own : []) {
            const [mark] = marksOf(plan).find(([name]) => classes.includes(name)) ?? [];
            if (mark) plan.refuse(`${mark} at ${place} would begin to act on a tab`);
          }
        }
      }
      return true;
    });
  }
}
