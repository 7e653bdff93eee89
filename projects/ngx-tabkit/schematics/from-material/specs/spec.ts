import type ts from 'typescript';
import type { Plan } from '../plan';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import type { Workspace } from '../source/workspace';
import type { Kind } from '../styles/layers';
import { kindOf } from '../styles/rules';

/** A file of tests, with the uses that it may meet. */
export class Spec {
  constructor(
    readonly workspace: Workspace,
    readonly file: SourceText,
    readonly source: ts.SourceFile,
    readonly uses: readonly Plan[],
    /** All the changes of the run. */
    readonly changes: Changes,
  ) {}

  moved(kind?: Kind): Plan[] {
    return this.uses.filter((plan) => !plan.stays && (!kind || kindOf(plan) === kind));
  }

  meetsStayed(kind?: Kind): boolean {
    return this.uses.some((plan) => plan.stays && (!kind || kindOf(plan) === kind));
  }

  note(node: ts.Node, text: string, kind?: Kind): void {
    const place = this.file.placeOf(node.getStart());
    for (const { notes } of this.moved(kind)) notes.push({ place, text });
  }

  /** Makes changes that belong together, unless the file must not be written. */
  apply(changes: Changes, at: ts.Node): void {
    const obstacle = this.workspace.project.obstacleIn(this.file);
    if (obstacle) this.note(at, `This is not carried: ${obstacle}.`);
    else this.changes.addAll(changes);
  }
}
