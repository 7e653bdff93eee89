import { CdkScrollable } from '@angular/cdk/scrolling';
import { type Injector, runInInjectionContext } from '@angular/core';

/**
 * Tells the CDK that a directive's element scrolls, so that overlays follow their fields. Returns the
 * function that takes that back. As a host directive, `CdkScrollable` would be on for good, and clash
 * with one of the app's.
 */
export function registerScrollable(injector: Injector): () => void {
  const scrollable = runInInjectionContext(injector, () => new CdkScrollable());
  scrollable.ngOnInit();
  return () => scrollable.ngOnDestroy();
}
