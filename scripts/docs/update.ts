// Copies the examples' code and the benchmark's figures into the Markdown files, and checks their links.
// With --check, it writes nothing, and fails on a file that is out of date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { figuresOf } from '../../projects/bench/lib/report';
import { BLOCK, EXAMPLES, markdownFiles } from './blocks';
import { deadLinksIn } from './links';

const figures = figuresOf(JSON.parse(readFileSync('projects/bench/results.json', 'utf8')));

function fenced(path: string): string {
  return `\`\`\`${extname(path).slice(1)}\n${readFileSync(`${EXAMPLES}/${path}`, 'utf8')}\`\`\``;
}

/** An example's file and, folded, those in the folder of its name. */
function example(name: string): string {
  const folder = `${EXAMPLES}/${name}`;
  const others = (existsSync(folder) ? readdirSync(folder) : []).map(
    (file) =>
      `<details><summary>${name}/${file}</summary>\n\n${fenced(`${name}/${file}`)}\n\n</details>`,
  );
  return [fenced(`${name}.ts`), ...others].join('\n\n');
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

for (const file of markdownFiles()) {
  const given = readFileSync(file, 'utf8');
  const filled = given.replace(BLOCK, (block, name: string, argument: string) => {
    const content = name === 'example' ? example(argument) : figures[name];
    if (!content) throw new Error(`${file} has a block "${name}", which nothing fills.`);
    return `${block.split('\n')[0]}\n\n${content}\n\n<!-- end -->`;
  });
  const wanted = await format(filled, { ...(await resolveConfig(file)), filepath: file });
  if (wanted === given) continue;
  if (process.argv.includes('--check')) fail(`${file} is out of date. Run "npm run docs".`);
  else writeFileSync(file, wanted);
}
for (const file of markdownFiles()) {
  for (const href of deadLinksIn(file)) fail(`${file} links to ${href}, which does not exist.`);
}
