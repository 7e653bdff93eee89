import { inject, mergeApplicationConfig, provideAppInitializer } from '@angular/core';
import {
  bootstrapApplication,
  provideClientHydration,
  withEventReplay,
} from '@angular/platform-browser';
import { config } from './config';
import { PageScroll } from './site/page-scroll';
import { Site } from './site/site';

// The development server sends an empty page, and only the build prerenders.
const hydration = document.querySelector('[ngh]')
  ? [provideClientHydration(withEventReplay())]
  : [];
const providers = [...hydration, provideAppInitializer(() => inject(PageScroll).start())];

bootstrapApplication(Site, mergeApplicationConfig(config, { providers })).catch(console.error);
