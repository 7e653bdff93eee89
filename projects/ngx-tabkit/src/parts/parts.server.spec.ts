import { Component, inject, PendingTasks, signal } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';
import { renderOnServer } from '../../test/render-on-server';

@Component({
  selector: 'app-parts',
  imports: [TabsModule],
  template: `
    <div tkTabList aria-label="Animals">
      @for (name of names(); track name) {
        <button tkTabTrigger>{{ name }}</button>
      }
    </div>
    @for (name of names(); track name) {
      <div tkTabPanel>
        <ng-template tkTabContent>About {{ name }}</ng-template>
      </div>
    }
  `,
})
class Parts {
  names = signal<string[]>([]);

  constructor() {
    inject(PendingTasks).run(async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      this.names.set(['Cats', 'Dogs', 'Cows']);
    });
  }
}

const render = () =>
  renderOnServer(
    `<output>{{ index }}</output>
    <tk-tab-group [(selectedIndex)]="index" tkTabReveal tkTabPrintAll><app-parts /></tk-tab-group>`,
    { fields: { index: 9 }, imports: [Parts] },
  );

describe('on the server', () => {
  it('renders wrapped tabs that load late, whole', async () => {
    const { all, texts } = await render();

    expect(texts('[aria-selected="true"][tabindex="0"]')).toEqual(['Cows']);
    expect(texts('output')).toEqual(['2']);
    expect(texts('[role="tabpanel"]')).toEqual(['', '', 'About Cows']);
    const [tabs, panels] = [all('[role="tab"]'), all('[role="tabpanel"]')];
    expect(panels.map((panel) => panel.hasAttribute('hidden'))).toEqual([true, true, false]);
    expect(tabs.map((tab) => tab.getAttribute('aria-controls'))).toEqual(
      panels.map(({ id }) => id),
    );
    expect(panels.map((panel) => panel.getAttribute('aria-labelledby'))).toEqual(
      tabs.map(({ id }) => id),
    );
  });

  it('gives two requests the same tabs', async () => {
    const group = async () => (await render()).all('tk-tab-group')[0].outerHTML;
    expect(await group()).toBe(await group());
  });
});
