/** Runs in the page. Says what is wrong with the styles of a `tk-tabs` or a `tk-tab-nav`. */
export async function styleFaults(group: HTMLElement, hasLine: boolean): Promise<string[]> {
  const found = new Set<string>();
  const list = group.querySelector<HTMLElement>('[data-tk-part="list"]')!;
  const tabs = [...list.querySelectorAll<HTMLElement>('[role="tab"], a')];
  const isVertical = group.dataset['orientation'] === 'vertical';
  const frame = () => new Promise(requestAnimationFrame);

  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  /** The luminance of colours that are painted over each other. */
  const luminance = (colours: string[]) => {
    for (const colour of ['white', ...colours]) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((value) => value / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const backgroundsOf = (element: Element | null): string[] => {
    if (!element) return [];
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    const tint = backgroundImage.match(/(?:rgba?|color)\(.*?\)/) ?? [];
    return [...backgroundsOf(element.parentElement), backgroundColor, ...tint];
  };
  const indicatorOf = (tab: Element) =>
    [tab, list].map((one) => getComputedStyle(one, '::before')).find((s) => s.content !== 'none');
  const contrast = (tab: HTMLElement, colour: string) => {
    const behind = backgroundsOf(tab);
    if (tab.matches('[data-selected]')) behind.push(indicatorOf(tab)!.backgroundColor);
    const faded = `color-mix(in srgb, ${colour} ${+getComputedStyle(tab).opacity * 100}%, transparent)`;
    const both = [luminance(behind), luminance([...behind, faded])];
    return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
  };
  const textOf = (tab: HTMLElement) => {
    const range = document.createRange();
    range.selectNodeContents(tab);
    return range.getBoundingClientRect();
  };
  const holds = (outer: DOMRect, inner: DOMRect) =>
    Math.min(
      inner.left - outer.left,
      inner.top - outer.top,
      outer.right - inner.right,
      outer.bottom - inner.bottom,
    ) > -1;
  const isOnTop = (element: Element, box = element.getBoundingClientRect()) =>
    element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));

  group.scrollIntoView({ block: 'center' });
  await frame();
  if (group.getBoundingClientRect().right > document.documentElement.clientWidth + 1) {
    found.add('it is wider than the page');
  }

  const selected = tabs.find((tab) => tab.matches('[data-selected]'))!;
  const indicator = indicatorOf(selected)!;
  const sides = ['Top', 'Right', 'Bottom', 'Left'] as const;
  const widthOf = (side: string) => parseFloat(indicator[`border${side}Width`]);
  // The thickest comes first: a card's other sides are its outline and the joint with its panel.
  const drawn = sides.filter(widthOf).sort((a, b) => widthOf(b) - widthOf(a));
  if (!drawn.length) found.add('there is no indicator');
  if (drawn.length && contrast(selected, indicator[`border${drawn[0]}Color`]) < 3) {
    found.add('the indicator is faint');
  }
  if (hasLine) {
    const isAtEnd = group.dataset['bar'] === 'end';
    const [before, after] = isVertical
      ? (['left', 'right'] as const)
      : (['top', 'bottom'] as const);
    const side = isAtEnd ? before : after;
    // A scrollbar or further rows may come between, so this is about the tabs next to the line.
    const scrollbar = isVertical
      ? list.offsetWidth - list.clientWidth
      : list.offsetHeight - list.clientHeight;
    const line = group.querySelector('.tk-slot')!.getBoundingClientRect()[side];
    const gap = Math.abs(tabs.at(isAtEnd ? 0 : -1)!.getBoundingClientRect()[side] - line);
    if (gap > 2 + scrollbar) found.add(`the indicator is ${gap} px from its line`);
    const edge = parseFloat(indicator[side]);
    const isOwn = getComputedStyle(selected, '::before').content !== 'none';
    if (isOwn ? edge !== 0 : drawn.join().toLowerCase() !== side) {
      found.add('the indicator is on the wrong side');
    }
  }

  const overflows = isVertical
    ? list.scrollHeight > list.clientHeight + 1
    : list.scrollWidth > list.clientWidth + 1;
  const buttons = [...group.querySelectorAll('[data-tk-part="scroll-button"]')];
  const hasButtons = buttons.length === 2 && buttons.every((button) => isOnTop(button));
  if (group.dataset['overflow'] === 'auto' && matchMedia('(pointer: coarse)').matches) {
    if (hasButtons) found.add('a finger has buttons in its way');
  } else if (overflows && !hasButtons && getComputedStyle(list).scrollbarWidth === 'none') {
    found.add('a mouse cannot scroll the tabs');
  }

  const usual = getComputedStyle(tabs.find((tab) => !tab.matches('[data-selected]'))!);
  for (const tab of tabs) {
    const style = getComputedStyle(tab);
    const isDisabled = tab.matches('[data-disabled]');
    tab.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    const text = textOf(tab);
    if (![tab, list].every((box) => holds(box.getBoundingClientRect(), text))) {
      found.add('a label is cut');
    }
    const icon = tab.querySelector('[data-tk-part="icon"]');
    const margin = style.flexDirection === 'row' ? 'marginRight' : 'marginBottom';
    if (icon && !parseFloat(style.columnGap) && !parseFloat(getComputedStyle(icon)[margin])) {
      found.add('an icon touches its text');
    }
    if (isDisabled) {
      const isSame = style.color === usual.color && +style.opacity > 0.6;
      if (isSame) found.add('a disabled tab looks enabled');
      continue;
    }
    if (!isOnTop(tab, text)) found.add('a tab cannot be clicked');
    if (contrast(tab, style.color) < 4.5) found.add('a label is faint');
    const badge = tab.querySelector<HTMLElement>('[data-tk-part="badge"]');
    if (badge && contrast(badge, getComputedStyle(badge).webkitTextFillColor) < 4.5) {
      found.add('a badge is faint');
    }
    tab.focus({ preventScroll: true });
    if (style.outlineStyle === 'none' || contrast(tab, style.outlineColor) < 3) {
      found.add('the focus ring is faint');
    }
    tab.blur();
  }
  return [...found];
}
