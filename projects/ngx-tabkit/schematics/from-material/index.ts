import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { planUses } from './plan-uses';
import { formatReport } from './report/report';
import { Changes } from './source/changes';
import { readFiles } from './source/files';
import { Workspace } from './source/workspace';
import { updateImports } from './update/imports';
import { updateScopes } from './update/scopes';

interface Options {
  readonly path?: string;
}

/** Moves each use of Material's tabs whole, or leaves it untouched, and reports on both. */
export function fromMaterial({ path = '' }: Options): Rule {
  return (tree, { logger }) => {
    const files = readFiles(tree);
    const folder = posix.join('/', path.replaceAll('\\', '/'), '/');
    if (![...files.keys()].some((file) => file.startsWith(folder))) {
      throw new SchematicsException(
        `There are no sources in "${path}". Give --path a folder, from the workspace's root.`,
      );
    }

    // The whole workspace is read, since code outside the folder may depend on tabs inside it.
    const workspace = new Workspace(files, folder);
    const plans = planUses(workspace);
    const moved = plans.filter(({ stays }) => !stays);
    const changes = new Changes();
    for (const plan of moved) changes.addAll(plan.changes);
    updateScopes(workspace, plans, changes);
    updateImports(workspace, changes);

    for (const [file, content] of changes.results()) tree.overwrite(file.path, content);
    logger.info(formatReport(workspace, plans));
  };
}
