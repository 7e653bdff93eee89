import ts from 'typescript';
import { animatedGroupsIn } from '../source/animations';
import type { Changes } from '../source/changes';
import { mayNameTabs } from '../source/material';
import { findAll } from '../source/syntax';
import type { Workspace } from '../source/workspace';

/** Has the animations that query Material's tab groups find ours too. */
export function updateAnimations({ code, project }: Workspace, changes: Changes): void {
  const sources = code.sources
    .filter(({ text }) => text.includes('@angular/animations') && mayNameTabs(text))
    .filter((source) => !project.obstacleIn(code.fileOf(source)));
  for (const node of sources.flatMap((source) => findAll(source, ts.isStringLiteralLike))) {
    const quote = node.getText()[0];
    for (const selector of animatedGroupsIn(code, node) ?? []) {
      changes.insert(
        code.fileOf(node),
        node.end - 1,
        `, ${selector.replaceAll(quote, `\\${quote}`)}`,
      );
    }
  }
}
