import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  inject,
  TemplateRef,
  ViewEncapsulation,
} from '@angular/core';
import { ɵseamOf } from 'ngx-tabkit';
import { misplaced, StyleLoader } from 'ngx-tabkit/private';
import { type LentTemplate, Tab } from './tab';

/** The value of a `hidden` that is ours, and not the app's, also where a server has written it. */
const WITH_TAB = 'with-tab';

/** What `tk-tabs` needs for markup that the app writes in its bar. */
@Component({
  selector: 'tk-app-markup-styles',
  template: '',
  styleUrl: './app-markup.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class AppMarkupStyles {}

/**
 * A label with markup, such as an icon, in place of the tab's `label`.
 *
 * ```html
 * <tk-tab>
 *   <ng-template tkTabLabel><app-icon name="inbox" /> Inbox</ng-template>
 *   …
 * </tk-tab>
 * ```
 */
@Directive({ selector: 'ng-template[tkTabLabel]' })
export class TabLabel {
  constructor() {
    lend('label', injectTab('tkTabLabel'));
  }
}

/**
 * A `tkTabTrigger` of your own, in place of the one that `tk-tabs` draws for the tab.
 *
 * ```html
 * <tk-tab>
 *   <ng-template tkTabHeader><button tkTabTrigger class="danger">Log</button></ng-template>
 *   …
 * </tk-tab>
 * ```
 */
@Directive({ selector: 'ng-template[tkTabHeader]' })
export class TabHeader {
  constructor() {
    const tab = injectTab('tkTabHeader');
    // Only after a check are the elements under an `@if` there.
    lend('header', tab, ({ rootNodes }) => {
      for (const node of rootNodes as Node[]) {
        if (node.nodeType === node.ELEMENT_NODE) hide(node as Element, !!tab.trigger.hidden);
      }
      // The app may have written its own description again.
      if (tab.invalid()) tab.nameTrigger();
    });
  }
}

function injectTab(part: string): Tab {
  return inject(Tab, { optional: true }) ?? misplaced(part, ngDevMode && 'used inside <tk-tab>');
}

function lend(as: 'label' | 'header', tab: Tab, afterCheck?: LentTemplate['afterCheck']): void {
  inject(StyleLoader).load(AppMarkupStyles);
  const seam = ɵseamOf(tab.group);
  const lent = { template: inject<TemplateRef<unknown>>(TemplateRef), afterCheck };
  tab.templates[as] = lent;
  seam.partChanged();
  inject(DestroyRef).onDestroy(() => {
    if (tab.templates[as] === lent) tab.templates[as] = undefined;
    seam.partChanged();
  });
}

function hide(element: Element, isHidden: boolean): void {
  const current = element.getAttribute('hidden');
  if (isHidden && current === null) element.setAttribute('hidden', WITH_TAB);
  else if (!isHidden && current === WITH_TAB) element.removeAttribute('hidden');
}
