import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import {
  bootstrapApplication,
  type BootstrapContext,
  provideClientHydration,
  withEventReplay,
} from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { config } from './config';
import { Site } from './site/site';

const providers = [
  provideClientHydration(withEventReplay()),
  provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Prerender }])),
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Site, mergeApplicationConfig(config, { providers }), context);
