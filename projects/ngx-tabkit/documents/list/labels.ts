import { type DocumentTabsLabels, injectTabsLabels } from 'ngx-tabkit/private';

/** They are here, and not with the other labels, so that other apps do not carry them. */
const ENGLISH: Required<DocumentTabsLabels> = {
  reloadTab: 'Reload',
  closeTab: 'Close',
  closeOthers: 'Close others',
  closeToRight: 'Close to the right',
  unsaved: 'Unsaved changes.',
  confirmDiscard: (tab) => `${tab} has unsaved changes. Discard them?`,
};

export type LabelOf = <Name extends keyof DocumentTabsLabels>(
  name: Name,
) => Required<DocumentTabsLabels>[Name];

/** Returns a reactive look-up of the app's label, else ours. */
export function injectLabelOf(): LabelOf {
  const labels: DocumentTabsLabels = injectTabsLabels();
  return (name) => (labels as Required<DocumentTabsLabels>)[name] ?? ENGLISH[name];
}
