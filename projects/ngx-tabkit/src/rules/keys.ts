import type { TabOrientation } from 'ngx-tabkit/private';

export type KeyMeaning = 'press' | 'first' | 'last' | 'previous' | 'next';

const ARROWS = { horizontal: ['ArrowLeft', 'ArrowRight'], vertical: ['ArrowUp', 'ArrowDown'] };

/** What a key means on a tab. A list runs backwards if its first tab is on the right or at the bottom. */
export function meaningOf(
  key: string,
  orientation: TabOrientation,
  runsBackwards: boolean,
): KeyMeaning | undefined {
  const [back, forth] = ARROWS[orientation];
  const meanings: Partial<Record<string, KeyMeaning>> = {
    Enter: 'press',
    ' ': 'press',
    Home: 'first',
    End: 'last',
    [runsBackwards ? forth : back]: 'previous',
    [runsBackwards ? back : forth]: 'next',
  };
  return meanings[key];
}
