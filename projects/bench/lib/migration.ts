import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quantile } from './measure';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const COUNTS = [50, 500];
const ROUNDS = 3;

/** Each has a group with a handler, a query and a style rule, under the same names as all the others. */
const pageOf = (index: number): string => `import { Component, viewChild } from '@angular/core';
import { MatTabChangeEvent, MatTabGroup, MatTabsModule } from '@angular/material/tabs';

@Component({
  selector: 'app-page-${index}',
  imports: [MatTabsModule],
  template: \`<mat-tab-group (selectedTabChange)="changed($event)">
    <mat-tab label="One">First</mat-tab><mat-tab label="Two">Second</mat-tab>
  </mat-tab-group>\`,
  styles: ':host ::ng-deep .mat-mdc-tab { height: 32px; }',
})
export class Page${index} {
  group = viewChild.required(MatTabGroup);
  label = '';
  changed(event: MatTabChangeEvent) { this.label = event.tab.textLabel; }
  reset() { this.group().selectedIndex = 0; }
}
`;

/** The seconds that the CLI takes for a dry run of `from-material`, with its start, by the number of components. */
export function measureMigration(home: string): Record<string, number> {
  const workspace = join(home, '.angular/migration');
  const seconds = (count: number): number => {
    rmSync(workspace, { recursive: true, force: true });
    mkdirSync(join(workspace, 'src'), { recursive: true });
    for (const path of ['package.json', 'dist/ngx-tabkit']) {
      cpSync(join(root, path), join(workspace, 'node_modules/ngx-tabkit', path), {
        recursive: true,
      });
    }
    writeFileSync(join(workspace, 'package.json'), '{}');
    writeFileSync(
      join(workspace, 'angular.json'),
      '{ "version": 1, "cli": { "analytics": false }, "projects": {} }',
    );
    for (let index = 0; index < count; index++) {
      writeFileSync(join(workspace, `src/page-${index}.ts`), pageOf(index));
    }
    const command = [
      join(home, 'node_modules/@angular/cli/bin/ng.js'),
      'generate',
      'ngx-tabkit:from-material',
      '--dry-run',
    ];
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      const report = execFileSync(process.execPath, command, {
        cwd: workspace,
        encoding: 'utf8',
        stdio: 'pipe',
      });
      if (!report.includes(`Migrated ${count} of ${count}`)) throw new Error(report);
      return (performance.now() - start) / 1000;
    });
    return +quantile(times, 0.5).toFixed(1);
  };
  return Object.fromEntries(COUNTS.map((count) => [count, seconds(count)]));
}
