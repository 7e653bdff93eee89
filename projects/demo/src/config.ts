import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withInMemoryScrolling } from '@angular/router';
import { REDIRECTS } from './generated/navigation';
import { PAGES } from './generated/pages';

export const config: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      [...PAGES, ...REDIRECTS, { path: '**', redirectTo: '' }],
      withInMemoryScrolling({ anchorScrolling: 'enabled' }),
    ),
  ],
};
