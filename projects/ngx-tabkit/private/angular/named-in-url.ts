import { InjectionToken } from '@angular/core';

/** On a group that keeps its tab in the URL: the name that the URL now has for it, if any. Reactive. */
export const NAMED_IN_URL = /* @__PURE__ */ new InjectionToken<() => string | undefined>(
  'NamedInUrl',
);
