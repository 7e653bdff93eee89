import { type ApplicationConfig, signal, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { appProviders } from './app/empty';

/** The tabs of each group on the page, by name. Every page renders this. */
export const groups = signal<readonly (readonly string[])[]>([]);

/** Starts a page, and lets the runner set its data. */
export async function start(
  page: Type<unknown>,
  providers: ApplicationConfig['providers'] = [],
): Promise<void> {
  await bootstrapApplication(page, { providers: [...appProviders, ...providers] });
  Object.assign(window, { groups });
}
