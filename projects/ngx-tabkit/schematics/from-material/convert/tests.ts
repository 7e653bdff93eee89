import type ts from 'typescript';
import type { Job } from '../plan';

/** Tests are not rewritten, and do not keep a use on Material. Each one that is concerned is named. */
export function noteTestsOf({ workspace, plan }: Job, member: ts.ClassElement, text: string): void {
  for (const use of workspace.code.referencesTo(member)) {
    const file = workspace.code.fileOf(use);
    if (file.isTest) {
      plan.notes.push({ kind: 'difference', place: file.placeOf(use.getStart()), text });
    }
  }
}
