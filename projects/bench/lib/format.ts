export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
export const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
export const two = (number: number): string => number.toFixed(2);
