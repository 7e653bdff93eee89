// The site's pages and their groups, which are those of the README's table.
import { readdirSync, readFileSync } from 'node:fs';

interface Page {
  label: string;
  file: string;
}

interface Group {
  name: string;
  pages: Page[];
}

/** A row without a name goes on with the group above it. */
function readGroups(): Group[] {
  const table = readFileSync('README.md', 'utf8').split('\n## Docs\n')[1];
  const found: Group[] = [];
  for (const [, name, label, file] of table.matchAll(/^\| (.*?) *\| \[(.+?)\]\((.+?)\)/gm)) {
    if (name) found.push({ name, pages: [] });
    found[found.length - 1].pages.push({ label, file });
  }
  found[0].pages.splice(1, 0, { label: 'Get started', file: 'README.md' });
  return found;
}

export const groups = readGroups();
export const pages = groups.flatMap((group) => group.pages);

export function nameOf(file: string): string {
  return file === 'README.md' ? 'start' : file.slice('docs/'.length, -3);
}

export function pathOf(file: string): string {
  return file === pages[0].file ? '' : nameOf(file);
}

/** A page that became part of another leaves a file with one link, so that its address goes on working. */
export function movedPages(): { path: string; redirectTo: string }[] {
  return readdirSync('docs')
    .map((name) => `docs/${name}`)
    .filter((file) => file.endsWith('.md') && !pages.some((page) => page.file === file))
    .map((file) => {
      const link = /^See \[.*\]\((.*\.md)(#.*)\)\.\n$/.exec(readFileSync(file, 'utf8'));
      if (!link) throw new Error(`${file} is not in the README's table.`);
      return { path: pathOf(file), redirectTo: `/${pathOf(`docs/${link[1]}`)}${link[2]}` };
    });
}
