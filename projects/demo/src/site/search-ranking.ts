import type { SECTIONS } from '../generated/sections';

export type Section = (typeof SECTIONS)[number];

const NO_MATCH = 0;
const INSIDE_A_WORD = 1;
const START_OF_A_WORD = 2;
const WHOLE_WORD = 3;

/** Punctuation only parts words, so that "drag-and-drop" finds "drag and drop". */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Makes a function that gives the sections with every word of a query, the best first. */
export function searchIn(sections: readonly Section[]): (words: string[]) => Section[] {
  const entries = sections.map((section) => ({
    section,
    heading: spaced(wordsOf(section.heading)),
    text: spaced(wordsOf(section.text)),
  }));
  return (words) =>
    entries
      .filter(({ heading, text }) => words.length > 0 && worstMatch(heading + text, words))
      .map(({ section, heading, text }) => ({
        section,
        // Each criterion only decides between sections that are equal in those before it.
        rank: [
          worstMatch(heading, words),
          Number(section.isTitle && worstMatch(heading, words) > NO_MATCH),
          Number(heading.includes(spaced(words))),
          words.filter((word) => matchOf(heading, word) >= START_OF_A_WORD).length,
          worstMatch(heading + text, words),
          text.split(spaced(words)).length,
          words.reduce((sum, word) => sum + text.split(word).length, 0),
        ],
      }))
      .sort((a, b) => b.rank.map((value, index) => value - a.rank[index]).find(Boolean) ?? 0)
      .map(({ section }) => section);
}

/** With a space on both sides of every word, `includes` can tell where a word starts and ends. */
function spaced(words: string[]): string {
  return ` ${words.join(' ')} `;
}

function worstMatch(text: string, words: string[]): number {
  return Math.min(...words.map((word) => matchOf(text, word)));
}

function matchOf(text: string, word: string): number {
  if (text.includes(` ${word} `)) return WHOLE_WORD;
  // "animations" finds "animation", as "animation" finds "animations".
  const isPlural = word.length > 3 && word.endsWith('s') && text.includes(` ${word.slice(0, -1)} `);
  if (isPlural || text.includes(` ${word}`)) return START_OF_A_WORD;
  return text.includes(word) ? INSIDE_A_WORD : NO_MATCH;
}
