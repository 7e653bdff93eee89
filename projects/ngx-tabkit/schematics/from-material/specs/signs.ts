// The signs that a test is about tabs.
import ts from 'typescript';
import { namesIn } from '../source/material';
import { derived } from '../source/memo';
import { findAll } from '../source/syntax';
import { isTabRole, partsOf, TAB_ROLE } from './css';
import { nameOf } from './flow';

/** The strings by which a test looks for the roles of tabs. */
export const rolesAskedIn = derived((source: ts.SourceFile): ts.StringLiteralLike[] =>
  findAll(source, ts.isStringLiteralLike).filter(({ text, parent }) =>
    TAB_ROLE.test(text)
      ? ts.isCallExpression(parent) && /[bB]yRole$/.test(nameOf(parent))
      : text.includes('role') && partsOf(text).some(isTabRole),
  ),
);

/** Whether a test may find tabs, or select one. To import their module says nothing of that. */
export const drivesTabs = derived((source: ts.SourceFile): boolean => {
  return (
    namesIn(source.text).some(({ text }) => text !== 'MatTabsModule' && text !== 'material/tabs') ||
    rolesAskedIn(source).length > 0
  );
});
