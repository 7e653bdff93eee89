// A generated part of a Markdown file stands between `<!-- name -->` and `<!-- end -->`.
import { readdirSync } from 'node:fs';

/** Its groups are the name and, as in `<!-- example: basic -->`, an argument. */
export const BLOCK = /^<!-- (?!end|playground)(\w+)(?:: (\S+))? -->$.*?^<!-- end -->$/gms;

export const EXAMPLES = 'projects/demo/src/examples';

export function markdownFiles(): string[] {
  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
  return ['README.md', 'CHANGELOG.md', ...docs.map((name) => `docs/${name}`)];
}
