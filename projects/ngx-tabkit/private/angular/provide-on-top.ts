import { inject, type InjectionToken, type Provider } from '@angular/core';

/** Provides the settings from further up the injector tree, with some of them replaced. */
export function provideOnTop<S extends object>(
  token: InjectionToken<S>,
  builtIn: S,
  changes: () => Partial<S>,
): Provider {
  return {
    provide: token,
    useFactory: (): S => ({
      ...(inject(token, { skipSelf: true, optional: true }) ?? builtIn),
      ...Object.fromEntries(Object.entries(changes()).filter(([, value]) => value !== undefined)),
    }),
  };
}
