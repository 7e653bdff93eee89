import { type Choice, enabledFrom, type Situation } from '../../rules/choose-tab';
import type { TabRecord } from '../../rules/tab-record';

/**
 * Opens a preferred tab where nobody has asked for another. At the start, a binding that
 * names the first tab asks for nothing: every field has to hold something.
 */
export function withPreference<R extends TabRecord>(
  choice: Choice<R>,
  { tabs, open, request }: Situation<R>,
  preferred: R | undefined,
): Choice<R> {
  const { tab, unasked, waiting } = choice;
  const isFirst = !open && !!tab && tab === enabledFrom(tabs, 0, 1) && !request.match?.(tab);
  if (!unasked && !isFirst) return choice;
  return preferred ? { tab: preferred, waiting } : { ...choice, unasked: unasked ?? 'default' };
}
