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
): Choice<R> {
  const { tab, unasked, waiting } = choice;
  const isFirst = !open && !!tab && tab === enabledFrom(tabs, 0, 1) && !request.match?.(tab);
  if (!unasked && !isFirst) return choice;
  // A tab that was there already has been put to the guards.
  const isNew = preferred && !before.some((old) => !old.disabled && isSameTab(old, preferred));
  return isNew ? { tab: preferred, waiting } : { ...choice, unasked: unasked ?? 'default' };
}
