import type { TabGuard } from './types';

/** The guards that have been added to a group: the ordinary ones, and those that go last. */
export type AddedGuards = readonly [Set<TabGuard<never>>, Set<TabGuard<never>>];

/**
 * The guards in the order in which they are asked. It is lazy, so that a guard that is removed while
 * an earlier one waits is not asked.
 */
export function* guardsInTurn(
  canChange: TabGuard<never> | null | undefined,
  added: AddedGuards,
): Iterator<TabGuard> {
  if (canChange) yield canChange as TabGuard;
  for (const guards of added) yield* guards as Set<TabGuard>;
}
