import { DestroyRef, Directive, inject, TemplateRef } from '@angular/core';
import { misplaced } from 'ngx-tabkit/private';
import { Tab } from './tab';

/** A label with markup, such as an icon, in place of the tab's `label`. */
@Directive({ selector: 'ng-template[tkTabLabel]' })
export class TabLabel {
  constructor() {
    lendTemplate('label', 'tkTabLabel');
  }
}

/** A `tkTabTrigger` of your own, in place of the one that `tk-tabs` draws for the tab. */
@Directive({ selector: 'ng-template[tkTabHeader]' })
export class TabHeader {
  constructor() {
    lendTemplate('header', 'tkTabHeader');
  }
}

function lendTemplate(as: 'label' | 'header', name: string): void {
  const tab = inject(Tab, { optional: true }) ?? misplaced(name, 'used inside <tk-tab>');
  inject(DestroyRef).onDestroy(tab.addTemplate(as, inject<TemplateRef<unknown>>(TemplateRef)));
}
