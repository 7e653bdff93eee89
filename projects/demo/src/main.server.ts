import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import {
  bootstrapApplication,
  type BootstrapContext,
  provideClientHydration,
  withEventReplay,
} from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { config } from './config';
import { ORDERS } from './examples/admin/orders';
import { Site } from './site/site';

const providers = [
  provideClientHydration(withEventReplay()),
  provideServerRendering(
    withRoutes([
      ...['documents/orders/:id', 'documents/orders/:id/notes'].map((path) => ({
        path,
        renderMode: RenderMode.Prerender as const,
        getPrerenderParams: async () => ORDERS.map(({ id }) => ({ id })),
      })),
      { path: '**', renderMode: RenderMode.Prerender },
    ]),
  ),
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Site, mergeApplicationConfig(config, { providers }), context);
