import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency, readWorkspace, writeWorkspace } from '@schematics/angular/utility';
import { readFiles } from '../from-material/source/files';

const MAJORS = [21, 22];
const THEME = 'ngx-tabkit/theme.css';

interface Options {
  readonly project?: string;
  readonly theme?: boolean;
}

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

export function ngAdd({ project, theme }: Options): Rule {
  return async (tree, { logger }) => {
    const major = majorOf(tree, '@angular/core');
    if (major === undefined) {
      fail('No @angular/core was found in package.json. Run this in an Angular workspace.');
    }
    if (!MAJORS.includes(major)) {
      fail(`It needs Angular ${MAJORS.join(' or ')}, and this workspace has ${major}.`);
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
    return chain(hasCdk ? [] : [addDependency('@angular/cdk', `^${major}.0.0`)]);
  };
}

function usesMaterialTabs(tree: Tree): boolean {
  return (
    rangeOf(tree, '@angular/material') !== undefined &&
    [...readFiles(tree).values()].some(({ text }) => text.includes('@angular/material/tabs'))
  );
}

function rangeOf(tree: Tree, name: string): string | undefined {
  const manifest = (tree.exists('package.json') ? tree.readJson('package.json') : {}) as Manifest;
  return manifest.dependencies?.[name] ?? manifest.devDependencies?.[name];
}

/** The installed version comes first, since a range can be a tag or a catalog entry. */
function majorOf(tree: Tree, name: string): number | undefined {
  const installed = `node_modules/${name}/package.json`;
  const version = tree.exists(installed)
    ? (tree.readJson(installed) as { version: string }).version
    : rangeOf(tree, name);
  const major = version?.match(/\d+/)?.[0];
  return major === undefined ? undefined : Number(major);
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
