import { ErrorHandler, inject } from '@angular/core';

/** Runs the app's code. If that throws, it reports the error and returns `undefined`. */
export type Attempt = <R>(code: () => R) => R | undefined;

export function injectAttempt(): Attempt {
  const errors = inject(ErrorHandler);
  return (code) => {
    try {
      return code();
    } catch (error) {
      errors.handleError(error);
      return undefined;
    }
  };
}
