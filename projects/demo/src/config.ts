import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter } from '@angular/router';
import { REDIRECTS } from './generated/navigation';
import { PAGES } from './generated/pages';
import { NotFound } from './site/not-found';

export const config: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter([
      ...PAGES,
      ...REDIRECTS,
      { path: '**', title: 'Page not found · ngx-tabkit', component: NotFound },
    ]),
  ],
};
