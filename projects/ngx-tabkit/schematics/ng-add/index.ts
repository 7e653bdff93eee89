import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency, readWorkspace, writeWorkspace } from '@schematics/angular/utility';
import { readFiles } from '../from-material/source/files';
import { angularOf, isTooOld, rangeOf, SUPPORTED } from '../versions';

const NEWEST = 22;
const THEME = 'ngx-tabkit/theme.css';

interface Options {
  readonly project?: string;
  readonly theme?: boolean;
}

export function ngAdd({ project, theme }: Options): Rule {
  return async (tree, { logger }) => {
    const angular = angularOf(tree);
    if (!angular && rangeOf(tree, '@angular/core') === undefined) {
      fail('No @angular/core was found in package.json. Run this in an Angular workspace.');
    }
    if (angular && (isTooOld(angular) || angular.major > NEWEST)) {
      fail(`It needs Angular ${SUPPORTED}, and this workspace has ${angular.text}.`);
    }
    if (theme) await addTheme(tree, project);

    logger.info(
      "Import TabsModule from 'ngx-tabkit', or StyledTabsModule from 'ngx-tabkit/styled'.",
    );
    if (usesMaterialTabs(tree)) {
      logger.info(
        "This app has Material's tabs. To move them: ng generate ngx-tabkit:from-material",
      );
    }
    const hasCdk = rangeOf(tree, '@angular/cdk') !== undefined;
    if (!hasCdk && !angular) logger.info('Install the @angular/cdk of your Angular version too.');
    return chain(
      hasCdk || !angular ? [] : [addDependency('@angular/cdk', `^${angular.major}.0.0`)],
    );
  };
}

function usesMaterialTabs(tree: Tree): boolean {
  return (
    rangeOf(tree, '@angular/material') !== undefined &&
    [...readFiles(tree).values()].some(({ text }) => text.includes('@angular/material/tabs'))
  );
}

async function addTheme(tree: Tree, name: string | undefined): Promise<void> {
  const byHand = `Or leave out the theme, and add @import '${THEME}'; to your global styles.`;
  if (!tree.exists('angular.json')) fail(`The theme needs an angular.json. ${byHand}`);

  const workspace = await readWorkspace(tree);
  const apps = [...workspace.projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  const chosen = apps.filter(([app]) => name === undefined || app === name);
  if (chosen.length !== 1) {
    const names = apps.map(([app]) => app).join(', ') || 'none';
    fail(`Name an application with --project (this workspace has: ${names}). ${byHand}`);
  }
  const [[app, { targets }]] = chosen;
  const build = targets.get('build');
  if (!build) fail(`"${app}" has no build target. ${byHand}`);

  build.options ??= {};
  build.options['styles'] ??= [];
  // A configuration's own list replaces the target's.
  for (const options of [build.options, ...Object.values(build.configurations ?? {})]) {
    const styles = options?.['styles'];
    if (!options || !Array.isArray(styles) || JSON.stringify(styles).includes(THEME)) continue;
    // First, so that the app's rules follow it.
    options['styles'] = [THEME, ...styles];
  }
  await writeWorkspace(tree, workspace);
}

function fail(message: string): never {
  throw new SchematicsException(`ngx-tabkit could not be set up. ${message}`);
}
