import { Directive } from '@angular/core';
import { provideStrip } from 'ngx-tabkit/private';
import { ScrollButton } from 'ngx-tabkit/private/bar';
import { injectNearestStrip } from './nearest-strip';

/** Pages the group's `tkTabScroller`, on and on while held. It goes outside the list. */
@Directive({
  selector: '[tkTabScrollButton]',
  providers: [provideStrip(() => injectNearestStrip('tkTabScrollButton'))],
})
export class TabScrollButton extends ScrollButton {}
