import { readFileSync } from 'node:fs';

/** The README's code blocks in one language. Each TypeScript block is a whole file. */
export function readmeSnippets(language: string): string[] {
  return [...readFileSync('README.md', 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter(([, name]) => name === language)
    .map(([, , code]) => code);
}
