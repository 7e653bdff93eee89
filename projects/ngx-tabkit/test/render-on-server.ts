import { Component } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { TabsModule } from 'ngx-tabkit';
import { parse } from 'node-html-parser';

/** Renders a template as a server would, and parses the HTML that it would send. */
export async function renderOnServer(
  template: string,
  { fields = {}, imports = [], providers = [], url = '/' } = {},
) {
  const App = Component({ selector: 'app-root', template, imports: [TabsModule, ...imports] })(
    class {
      constructor() {
        Object.assign(this, fields);
      }
    },
  );
  const config = { providers: [provideServerRendering(), provideClientHydration(), providers] };
  const html = await renderApplication((context) => bootstrapApplication(App, config, context), {
    document: '<app-root></app-root>',
    url,
  });
  const page = parse(html);
  const all = (selector: string) => page.querySelectorAll(selector);
  return { html, all, texts: (selector) => all(selector).map((node) => node.textContent.trim()) };
}
