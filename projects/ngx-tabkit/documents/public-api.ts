export type { DocumentTabsLabels } from 'ngx-tabkit/private';
export type { DocumentTabsOptions } from './list/options';
export type { TabDocument } from './list/tab-document';
export { provideDocumentTabs, TabDocuments } from './list/tab-documents';
export { injectTabDocument } from './outlet/page-host';
export { DocumentTabs } from './view/document-tabs';
export { TabDocumentLabel } from './view/tab-document-label';
