import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withInMemoryScrolling } from '@angular/router';
import { PAGES } from './generated/pages';

export const config: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      [...PAGES, { path: '**', redirectTo: '' }],
      withInMemoryScrolling({ anchorScrolling: 'enabled' }),
    ),
  ],
};
