import type { ApplicationConfig } from '@angular/core';

/** An app with nothing but the page. The build swaps this file for one of its neighbours. */
export const appProviders: ApplicationConfig['providers'] = [];
