import { FocusKeyManager } from '@angular/cdk/a11y';
import { hasModifierKey } from '@angular/cdk/keycodes';
import { focusedElement, pressByKey, preventDefault, runsBackwards } from 'ngx-tabkit/private';
import { originOf } from '../../dom/event-origin';
import { isInField } from '../../dom/fields';
import { type KeyMeaning, meaningOf } from '../../rules/keys';
import type { Frame } from '../frame';
import type { PairedTab } from '../views';
import { bringIntoSight, BY_KEY } from './into-sight';
import { isHiddenIn, takesFocus } from './tab-stop';

/** Carries out a key that was pressed in the list. Returns the tab that it moved focus to, if any. */
export function handleKey(
  event: KeyboardEvent,
  list: HTMLElement,
  frame: Frame,
): PairedTab | undefined {
  const { group, openTab } = frame;
  if (hasModifierKey(event) || event.defaultPrevented || isInField(originOf(event))) {
    return undefined;
  }
  const from = openTab.tabOf(focusedElement(list)) ?? openTab.tabOf(event.target);
  const orientation = group.orientation();
  const meaning = meaningOf(
    event.key,
    orientation,
    runsBackwards(list, orientation === 'vertical'),
  );
  if (!from || !meaning) return undefined;

  preventDefault(event);
  if (meaning !== 'press') return moveFocus(from, meaning, frame);
  if (!from.disabled) pressByKey(from.trigger.element);
  return undefined;
}

function moveFocus(
  from: PairedTab,
  where: Exclude<KeyMeaning, 'press'>,
  { element, group, openTab }: Frame,
): PairedTab | undefined {
  const hasFocus = (): boolean => focusedElement(element) === from.trigger.element;
  const canVerify = hasFocus();
  const refused = new Set<PairedTab>();
  // A manager per key starts from where focus really is, and has nothing to keep in step.
  const options = openTab.tabs.map((tab) => ({
    tab,
    focus: () => tab.trigger.element.focus(BY_KEY),
  }));
  const manager = new FocusKeyManager<(typeof options)[number]>(options)
    .withWrap(group.wrap())
    .skipPredicate(
      ({ tab }) =>
        !takesFocus(tab, group) || refused.has(tab) || isHiddenIn(element, tab.trigger.element),
    );

  for (;;) {
    manager.updateActiveItem(from.index);
    // Not `onKeydown`: it reads `keyCode`, which Testing Library's `user-event` leaves at 0.
    if (where === 'first') manager.setFirstItemActive();
    else if (where === 'last') manager.setLastItemActive();
    else if (where === 'previous') manager.setPreviousItemActive();
    else manager.setNextItemActive();

    const to = manager.activeItem?.tab ?? from;
    // Only the browser knows every reason why an element takes no focus.
    if (to !== from && canVerify && hasFocus()) {
      refused.add(to);
      continue;
    }
    bringIntoSight(to.trigger.element);
    return to === from ? undefined : to;
  }
}
