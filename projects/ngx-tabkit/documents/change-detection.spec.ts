import { Component, signal } from '@angular/core';
import { PAGES, renderDocuments } from '../test/render-documents';

const data = { plain: 0, reactive: signal(0) };

@Component({ template: '<output>{{ data.plain }} {{ data.reactive() }}</output>' })
class Eager {
  data = data;
}

it('checks the page that is shown as a plain outlet would, and the others when they ask for it', async () => {
  const { act, click, go, update } = await renderDocuments({
    template: '<tk-document-tabs aria-label="Pages" />',
    pages: [PAGES[0], { path: 'eager', component: Eager }],
  });
  const output = () => document.querySelector('output').textContent;
  const count = () => (data.plain++, update({}));
  await go('/eager');
  await count();
  expect(output()).toBe('1 0');

  await go('/');
  await count();
  expect(output()).toBe('1 0');
  await act(() => data.reactive.set(1));
  expect(output()).toBe('2 1');

  await count();
  await click('/eager');
  expect(output()).toBe('3 1');
});
