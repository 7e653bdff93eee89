import { type Choice, enabledFrom, type Situation } from '../../rules/choose-tab';
import { isSameTab, type TabRecord } from '../../rules/tab-record';

/**
 * Opens a preferred tab as it arrives, where nobody has asked for another. At the start, a binding
 * that names the first tab asks for nothing: every field has to hold something.
 */
export function withPreference<R extends TabRecord>(
  choice: Choice<R>,
  { tabs, before, open, request }: Situation<R>,
  preferred: R | undefined,
  wasGuarded: boolean,
): Choice<R> {
  const { tab, unasked, waiting } = choice;
  const isFirst = !open && !!tab && tab === enabledFrom(tabs, 0, 1) && request.find?.(tabs) !== tab;
  if (!unasked && !isFirst) return choice;
  // The guards' answer stands for as long as the tab does.
  const isSettled = wasGuarded && before.some((old) => !old.disabled && isSameTab(old, preferred));
  return preferred && !isSettled
    ? { tab: preferred, waiting }
    : { ...choice, unasked: unasked ?? 'default' };
}
