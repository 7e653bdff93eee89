import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DocumentTabs, provideDocumentTabs } from 'ngx-tabkit/documents';
import { start } from '../harness';

/** Document tabs, for their bytes. */
@Component({
  selector: 'app-root',
  imports: [DocumentTabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<tk-document-tabs aria-label="Pages" />',
})
class Page {}

void start(Page, [provideDocumentTabs()]);
