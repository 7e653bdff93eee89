import { type CdkScrollable, ScrollDispatcher } from '@angular/cdk/scrolling';
import { ElementRef, type Injector, NgZone, Renderer2 } from '@angular/core';
import { Observable } from 'rxjs';

/**
 * Tells the CDK that a directive's element scrolls, so that overlays follow their fields. Returns the
 * function that takes that back.
 *
 * `CdkScrollable` as a host directive would be on for good, clash with one of the app's, and weigh more.
 * This has its methods, though `scrollTo` takes only the browser's options.
 */
export function registerScrollable(injector: Injector): () => void {
  const ref: ElementRef<HTMLElement> = injector.get(ElementRef);
  const element = ref.nativeElement;
  const dispatcher = injector.get(ScrollDispatcher);
  const scrollable = {
    getElementRef: () => ref,
    elementScrolled: () =>
      new Observable<Event>((subscriber) =>
        injector.get(Renderer2).listen(element, 'scroll', (event) => subscriber.next(event)),
      ),
    scrollTo: (options: ScrollToOptions) => element.scrollTo(options),
    measureScrollOffset(from: string): number {
      if (from === 'top') return element.scrollTop;
      if (from === 'bottom') return element.scrollHeight - element.clientHeight - element.scrollTop;
      const fromStart = Math.abs(element.scrollLeft);
      const start = getComputedStyle(element).direction === 'rtl' ? 'right' : 'left';
      return from === 'start' || from === start
        ? fromStart
        : element.scrollWidth - element.clientWidth - fromStart;
    },
  } as CdkScrollable;
  injector.get(NgZone).runOutsideAngular(() => dispatcher.register(scrollable));
  return () => dispatcher.deregister(scrollable);
}
