/** Tells the theme how much a sticky bar covers: it may wrap, or hold something taller than a tab. */
export function measureSticky(list: HTMLElement): () => void {
  const group = list.closest<HTMLElement>('.tk-theme');
  const bar = list.closest<HTMLElement>('.tk-bar') ?? list;
  const height = group?.dataset['bar'] === 'sticky' && bar.offsetHeight;
  return () => {
    if (height) group.style.setProperty('--_bar-height', `${height}px`);
  };
}
