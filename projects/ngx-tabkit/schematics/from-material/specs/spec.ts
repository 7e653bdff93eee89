import type ts from 'typescript';
import type { Note, Plan } from '../plan';
import type { Changes } from '../source/changes';
import type { SourceText } from '../source/files';
import type { Workspace } from '../source/workspace';
import type { Kind } from '../styles/layers';
import { kindOf } from '../styles/rules';

/** What all the test files of a run share. */
export interface Run {
  readonly workspace: Workspace;
  readonly plans: readonly Plan[];
  readonly changes: Changes;
  /** For places that belong to no use in particular. */
  readonly notes: Note[];
}

/** A file of test code, with the uses that it may meet. */
export class Spec {
  readonly workspace: Workspace;
  readonly uses: readonly Plan[];
  /** Whether nothing tells what it renders, as in an end-to-end test. It may then meet any use. */
  readonly isOfWholeApp: boolean;

  constructor(
    readonly run: Run,
    readonly file: SourceText,
    readonly source: ts.SourceFile,
    uses: readonly Plan[] | undefined,
  ) {
    this.workspace = run.workspace;
    this.uses = uses ?? run.plans;
    this.isOfWholeApp = !uses;
  }

  moved(kind?: Kind): Plan[] {
    return this.uses.filter((plan) => !plan.stays && (!kind || kindOf(plan) === kind));
  }

  meetsStayed(kind?: Kind): boolean {
    return this.uses.some((plan) => plan.stays && (!kind || kindOf(plan) === kind));
  }

  /** Names a place, if it concerns any moved use. */
  note(node: ts.Node, text: string, concerned: readonly Plan[] = this.moved()): void {
    if (concerned.length === 0) return;
    const note = { place: this.file.placeOf(node.getStart()), text };
    for (const { notes } of this.isOfWholeApp ? [this.run] : concerned) notes.push(note);
  }

  /** Whether the file may be written. If not, this names the place that had to change. */
  mayChange(at: ts.Node): boolean {
    const obstacle = this.workspace.project.obstacleIn(this.file);
    if (obstacle) {
      this.note(
        at,
        `This test still looks for Material's tabs and will fail, but its file could not be updated, because ${obstacle}. Update it by hand.`,
      );
    }
    return !obstacle;
  }

  /** Makes changes that belong together, unless the file must not be written. */
  apply(changes: Changes, at: ts.Node): void {
    if (this.mayChange(at)) this.run.changes.addAll(changes);
  }
}
