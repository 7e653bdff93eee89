import { FocusKeyManager } from '@angular/cdk/a11y';
import { hasModifierKey } from '@angular/cdk/keycodes';
import { focusedElement, isHiddenIn, isInField, runsBackwards } from './dom';
import type { GroupState } from './group-state';
import { preventDefault } from './platform';

/** Carries out a key that was pressed in the list. */
export function handleKey<T>(state: GroupState<T>, list: HTMLElement, event: KeyboardEvent): void {
  const { key, target } = event;
  if (hasModifierKey(event) || event.defaultPrevented || isInField(target)) return;
  const from = state.tabOf(focusedElement(list)) ?? state.tabOf(target);
  if (!from) return;

  if (key === 'Enter' || key === ' ') {
    preventDefault(event);
    from.trigger.press();
    return;
  }

  const { group } = state;
  const isVertical = group.orientation() === 'vertical';
  const arrows = isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (![...arrows, 'Home', 'End'].includes(key)) return;
  preventDefault(event);

  // A manager per key starts from where focus really is, and has nothing to keep in step. It gets
  // stand-ins because it would take a trigger's `disabled` signal for `true`.
  const options = group.tabs().map((tab) => ({ tab, focus: () => tab.focus() }));
  const manager = new FocusKeyManager<(typeof options)[number]>(options)
    .withWrap(group.wrap())
    .skipPredicate(
      ({ tab }) =>
        (tab.disabled() && !group.focusableDisabled()) || isHiddenIn(state.element, tab.element),
    );
  manager.updateActiveItem(from.index);

  // Not `onKeydown`: it reads `keyCode`, which Testing Library's `user-event` leaves at 0.
  if (key === 'Home') manager.setFirstItemActive();
  else if (key === 'End') manager.setLastItemActive();
  else if ((key === arrows[1]) === runsBackwards(list, isVertical)) manager.setPreviousItemActive();
  else manager.setNextItemActive();

  const to = manager.activeItem?.tab;
  const activation = state.overrides.activation ?? group.activation();
  if (to && to !== from.trigger && !to.disabled() && activation === 'automatic') {
    void group.select(to, 'keyboard');
  }
}
