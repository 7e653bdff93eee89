import { type AfterViewChecked, Directive, ElementRef, inject } from '@angular/core';
import { injectTabGroup, injectTabsLabels, readTabLabel } from 'ngx-tabkit';

/** Closes the open tab, for people who have neither a Delete key nor a pointer. */
@Directive({
  selector: '[tkCloseButton]',
  host: { type: 'button', tabindex: '-1', 'data-tk-part': 'close-button' },
})
export class CloseButton implements AfterViewChecked {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly group = injectTabGroup();
  private readonly labels = injectTabsLabels();
  private label = '';

  /** Not a binding: a label with markup has its text only once it has been rendered. */
  ngAfterViewChecked(): void {
    const tab = this.group.selectedTab();
    const label = this.labels.close(tab ? readTabLabel(tab) : '');
    if (label !== this.label) this.element.setAttribute('aria-label', (this.label = label));
  }
}
