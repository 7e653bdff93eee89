import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { angularOf, isTooOld, SUPPORTED } from '../versions';
import type { Note, Plan } from './plan';
import { planUses, spreadStaying } from './plan-uses';
import { formatReport } from './report';
import { Changes } from './source/changes';
import { readFiles } from './source/files';
import { Project } from './source/project';
import { Workspace } from './source/workspace';
import { carrySpecs } from './specs/carry';
import { carryStyles } from './styles/carry';
import { checkStyles } from './styles/check';
import { readSheets, type Sheet } from './styles/sheets';
import { updateAnimations } from './update/animations';
import { updateImports } from './update/imports';
import { updateScopes } from './update/scopes';
import { findBroken } from './write/verify';
import { format, write } from './write/write';

interface Options {
  readonly path?: string;
  readonly ignoreVersion?: boolean;
}

interface Migration {
  readonly plans: Plan[];
  readonly notes: Note[];
  readonly changes: Changes;
  readonly sheets: Sheet[];
}

/** Moves each use of Material's tabs whole, or leaves it untouched, and reports on both. */
export function fromMaterial({ path = '', ignoreVersion }: Options): Rule {
  return async (tree, { logger }) => {
    const angular = angularOf(tree);
    if (angular && isTooOld(angular) && !ignoreVersion) {
      throw new SchematicsException(
        `Nothing was changed: ngx-tabkit needs Angular ${SUPPORTED}, and this workspace has ${angular.text}. ` +
          'Update it first, with ng update, or pass --ignore-version to migrate the tabs all the same.',
      );
    }
    const files = readFiles(tree);
    const folder = posix.join('/', path.replaceAll('\\', '/'), '/');
    if (![...files.keys()].some((file) => file.startsWith(folder))) {
      throw new SchematicsException(
        `There are no sources in "${path}". Give --path a folder, from the workspace's root.`,
      );
    }

    // The whole workspace is read, since code outside the folder may depend on tabs inside it.
    const project = new Project(tree);
    const workspace = new Workspace(files, project, folder);
    // A file that the edits would break is blocked, and the next plan does without the uses that need it.
    for (;;) {
      const { plans, notes, changes, sheets } = planMigration(workspace);
      const results = await format(project, new Map(changes.results()));
      const broken = await findBroken(workspace, results, sheets);
      if (broken.size === 0) {
        write(project, results);
        logger.info(formatReport(workspace, plans, notes));
        return;
      }
      for (const [file, reason] of broken) {
        if (project.obstacleIn(file)) {
          throw new SchematicsException(
            `Nothing was changed: ${file.path.slice(1)} needs an edit, and ${reason}. Please report that, and use --path to migrate other folders.`,
          );
        }
        project.block(file, reason);
      }
    }
  };
}

function planMigration(workspace: Workspace): Migration {
  const plans = planUses(workspace);
  const sheets = readSheets(workspace, plans);
  checkStyles(workspace, plans, sheets);
  spreadStaying(plans);
  const moved = plans.filter(({ stays }) => !stays);
  const changes = new Changes();
  const notes: Note[] = [];
  for (const plan of moved) changes.addAll(plan.changes);
  if (moved.length > 0) {
    carryStyles(workspace, plans, sheets, changes, notes);
    carrySpecs(workspace, plans, changes, notes);
    updateAnimations(workspace, changes);
  }
  updateScopes(workspace, plans, changes);
  updateImports(workspace, changes);
  return { plans, notes, changes, sheets };
}
