// Compiles the classes of the Tailwind example, into rules that match only inside that example.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';

const read = (file: string): string => readFileSync(`node_modules/tailwindcss/${file}`, 'utf8');

export async function tailwindStyles(): Promise<string> {
  // A theme that is only a reference puts no variables on the root.
  // The site's button for dark mode sets the root's `color-scheme`, which overrides the system's.
  const compiler = await compile(`
    ${read('theme.css').replaceAll('@theme default', '@theme default reference')}
    @custom-variant dark {
      &:where(:root[style*='dark'] *) { @slot; }
      @media (prefers-color-scheme: dark) {
        &:where(:root:not([style*='light']) *) { @slot; }
      }
    }
    @layer base { app-tailwind-example { ${read('preflight.css')} } }
    @layer utilities { app-tailwind-example { @tailwind utilities; } }
  `);
  const source = readFileSync('projects/demo/src/examples/tailwind.ts', 'utf8');
  const classes = [...source.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(/\s+/));
  return compiler.build(classes);
}
