import { callRule, Tree } from '@angular-devkit/schematics';
import { lastValueFrom } from 'rxjs';
import { fromMaterial } from '../index';

export const DEFAULTS = ' variant="material" activation="manual" align="stretch"';
export const TAB = '<mat-tab label="A">a</mat-tab>';
export const group = (attributes = '', tabs = TAB) =>
  `<mat-tab-group${attributes && ` ${attributes}`}>${tabs}</mat-tab-group>`;
export const component = (
  members = '',
  names = 'MatTabsModule',
  metadata = "templateUrl: './a.html'",
) =>
  `import { Component, signal, viewChild, ViewChild } from '@angular/core';
import { ${names} } from '@angular/material/tabs';
import { BehaviorSubject } from 'rxjs';

@Component({ imports: [MatTabsModule], ${metadata} })
export class A { ${members} }
`;

export async function migrate(files: Record<string, string | Buffer>, options = {}) {
  const tree = Tree.empty();
  for (const [path, content] of Object.entries(files)) tree.create(path, content);
  const run = async () => {
    const info = jest.fn();
    await lastValueFrom(callRule(fromMaterial(options), tree, { logger: { info } } as never));
    const contents = Object.keys(files).map((path) => [path, tree.read(path).toString('latin1')]);
    return { report: info.mock.calls[0][0] as string, ...Object.fromEntries(contents) };
  };
  const first = await run();
  expect({ ...(await run()), report: '' }).toEqual({ ...first, report: '' });
  return first;
}

export async function convert(html: string, members = '', names?: string) {
  const result = await migrate({ 'a.html': html, 'a.ts': component(members, names) });
  return {
    html: result['a.html'].replaceAll(DEFAULTS, ''),
    ts: result['a.ts'],
    report: result.report,
  };
}
