import { mergeApplicationConfig } from '@angular/core';
import {
  bootstrapApplication,
  provideClientHydration,
  withEventReplay,
} from '@angular/platform-browser';
import { config } from './config';
import { Site } from './site/site';

// The development server sends an empty page, and only the build prerenders.
const providers = document.querySelector('[ngh]')
  ? [provideClientHydration(withEventReplay())]
  : [];

bootstrapApplication(Site, mergeApplicationConfig(config, { providers })).catch(console.error);
