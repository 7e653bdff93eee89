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

  return async (document) => {
    try {
      const answer = runInInjectionContext(injector, () => ask(document));
      return (
        (await (isObservable(answer)
          ? firstValueFrom(answer, { defaultValue: false })
          : answer)) === true
      );
    } catch (error) {
      errors.handleError(error);
      return false;
    }
  };
}
