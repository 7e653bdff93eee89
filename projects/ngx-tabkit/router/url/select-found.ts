import type { TabGroupDirective, TabTrigger } from 'ngx-tabkit';

/** Like `selectWhen`, for a search of the whole list, which runs once each time the group looks. */
export function selectFound(
  group: TabGroupDirective,
  find: () => TabTrigger | undefined,
  otherwise?: number,
): void {
  let found: TabTrigger | undefined;
  let lastIndex = Infinity;
  group.selectWhen((tab, index) => {
    if (index <= lastIndex) found = find();
    lastIndex = index;
    return tab === found;
  }, otherwise);
}
