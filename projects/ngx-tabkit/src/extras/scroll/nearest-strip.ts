import { inject } from '@angular/core';
import { PROVIDED_STRIP, type Strip } from 'ngx-tabkit/private';
import { injectTabGroup, seamOf, TabGroupDirective } from '../../parts/group-trigger-panel';

/** The nearest group or link bar. `part` is what the error calls the caller when there is none. */
export function injectNearestStrip(part: string): Strip {
  // A group provides no strip, since a subclass of it would not inherit the provider.
  const provided = inject(PROVIDED_STRIP, { optional: true, skipSelf: true });
  const group = inject(TabGroupDirective, { optional: true });
  const hasNoGroupBetween = provided?.injector.get(TabGroupDirective, null) === group;
  return provided && hasNoGroupBetween ? provided.strip : seamOf(injectTabGroup(part));
}
