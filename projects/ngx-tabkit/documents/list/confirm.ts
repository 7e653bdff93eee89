import { EnvironmentInjector, ErrorHandler, inject, runInInjectionContext } from '@angular/core';
import { firstValueFrom, isObservable } from 'rxjs';
import { injectLabelOf } from './labels';
import type { DocumentTabsOptions } from './options';
import type { TabDocument } from './tab-document';

/** Returns the function that asks whether a dirty page may go. As with a guard, an error or no answer refuses. */
export function injectConfirm({
  confirmClose,
}: DocumentTabsOptions): (document: TabDocument) => Promise<boolean> {
  const injector = inject(EnvironmentInjector);
  const errors = inject(ErrorHandler);
  const labelOf = injectLabelOf();
  const ask =
    confirmClose ?? (({ title }: TabDocument) => confirm(labelOf('confirmDiscard')(title())));

  // No `await`: zone.js reports a rejection as unhandled before a native one gets to it.
  return (document) =>
    new Promise((resolve) => {
      const answer = runInInjectionContext(injector, () => ask(document));
      resolve(isObservable(answer) ? firstValueFrom(answer, { defaultValue: false }) : answer);
    }).then(
      (answer) => answer === true,
      (error: unknown) => {
        errors.handleError(error);
        return false;
      },
    );
}
