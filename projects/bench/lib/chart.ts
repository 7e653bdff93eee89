export interface Bar {
  label: string;
  value: number;
  isOurs: boolean;
}

interface Panel {
  title: string;
  bars: Bar[];
  format: (value: number) => string;
}

const ROW = 24;
const LABELS = 130;
const BARS = 190;
const PANEL = LABELS + BARS + 80;

/** Bar charts side by side, as SVG. */
export function chart(panels: Panel[]): string {
  const height = 56 + ROW * Math.max(...panels.map(({ bars }) => bars.length));
  const shapes = panels.flatMap(({ title, bars, format }, column) => {
    const left = 20 + column * PANEL;
    const most = Math.max(...bars.map(({ value }) => value));
    const rows = [...bars]
      .sort((a, b) => a.value - b.value)
      .map(({ label, value, isOurs }, row) => {
        const [y, width] = [44 + row * ROW, Math.round((value / most) * BARS)];
        return `<text x="${left}" y="${y + 12}">${label}</text>
<rect x="${left + LABELS}" y="${y}" width="${width}" height="16" rx="3" fill="${isOurs ? '#4f46e5' : '#a1a6b3'}"/>
<text x="${left + LABELS + width + 6}" y="${y + 12}">${format(value)}</text>`;
      });
    return [`<text x="${left}" y="28" font-weight="600">${title}</text>`, ...rows];
  });
  const width = 20 + PANEL * panels.length;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1b1d24">
<rect width="100%" height="100%" rx="8" fill="#f6f7f9"/>
${shapes.join('\n')}
</svg>
`;
}
