import { InjectionToken } from '@angular/core';

/** Triggers and panels inject the group by its class, so it queries them by a token: no import cycle. */
export const TAB_PART = /* @__PURE__ */ new InjectionToken<object>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TabPart' : '',
);
