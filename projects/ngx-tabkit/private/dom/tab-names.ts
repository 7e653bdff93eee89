import { isMarked } from './visibility';

interface Trigger {
  readonly element: HTMLElement;
  value(): unknown;
  index(): number;
  disabled(): boolean;
}

export function isDisabled(tab: Trigger): boolean {
  return tab.disabled() || tab.element.hasAttribute('disabled');
}

/** The tabs that a user could open. If all are hidden, as in a wizard, that counts against none. */
export function usableTabs<T extends Trigger>(tabs: readonly T[]): T[] {
  const shown = tabs.filter((tab) => !isMarked(tab.element, 'hidden'));
  return (shown.length > 0 ? shown : tabs).filter(
    (tab) => !isDisabled(tab) && !isMarked(tab.element, 'inert'),
  );
}

function hasTextValue(tab: Trigger): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof tab.value());
}

/** The text that names a tab in a link or in storage: its value, else its index. Users keep these. */
export function keyOf(tab: Trigger | undefined): string | undefined {
  return tab && `${hasTextValue(tab) ? tab.value() : tab.index()}`;
}

/** The usable tab that a key names. A value goes before an index that reads the same. */
export function namedTab<T extends Trigger>(
  tabs: readonly T[],
  key: string | undefined,
): T | undefined {
  const named = usableTabs(tabs).filter((tab) => keyOf(tab) === key);
  return named.find(hasTextValue) ?? named[0];
}
