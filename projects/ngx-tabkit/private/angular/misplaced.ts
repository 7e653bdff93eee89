/** Where a part must be, if that is not in a group. */
const PLACES: Record<string, string | undefined> = {
  tkTabClosable: 'on an element with tkTabTrigger',
  tkTabCloseIcon: 'inside a trigger with tkTabClosable',
  tkTabContent: 'used inside a tkTabPanel',
  tkTabLink: 'used inside <tk-tab-nav>',
  'tk-tab': 'used inside <tk-tabs>',
  tkTabLabel: 'used inside <tk-tab>',
  tkTabHeader: 'used inside <tk-tab>',
};

/** Throws for a part that is not where it must be. In development mode it says where that is. */
export function misplaced(part: string): never {
  throw new Error(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? `ngx-tabkit: ${part} must be ${PLACES[part] ?? 'used inside <tk-tab-group> or [tkTabGroup]'}. Declare it there.`
      : `ngx-tabkit: ${part} is misplaced.`,
  );
}
