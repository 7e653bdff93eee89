import { Component, DestroyRef, inject, input, type OnInit, ViewChild } from '@angular/core';
import { screen } from '@testing-library/angular';
import { TabsModule } from 'ngx-tabkit';
import { ANIMALS, renderApp } from '../../test/render';

let alive: string[];
beforeEach(() => (alive = []));

@Component({ selector: 'app-body', template: '<input [attr.aria-label]="name()" />' })
class Body implements OnInit {
  name = input('');
  destroyRef = inject(DestroyRef);
  ngOnInit() {
    alive.push(this.name());
    this.destroyRef.onDestroy(() => alive.splice(alive.indexOf(this.name()), 1));
  }
}

const renderLazy = (group = '', content = '') =>
  renderApp(
    `<tk-tab-group [selectedIndex]="1" ${group}>
      <div tkTabList aria-label="Animals">
        @for (name of names; track name) { <button tkTabTrigger>{{ name }}</button> }
      </div>
      @for (name of names; track name) {
        <div tkTabPanel><ng-template tkTabContent ${content}><app-body [name]="name" /></ng-template></div>
      }
    </tk-tab-group>`,
    { names: ANIMALS },
    { imports: [Body] },
  );

describe('lazy content', () => {
  it('is created when its panel first opens, and keeps what was typed', async () => {
    const { click, user } = await renderLazy();
    expect(alive).toEqual(['Dogs']);
    await user.type(screen.getByRole('textbox'), 'Rex');

    await click('Cats');
    await click('Dogs');

    expect(alive).toEqual(['Dogs', 'Cats']);
    expect(screen.getByRole('textbox')).toHaveValue('Rex');
  });

  it.each([
    ['keepAlive="false"', '', ['Cats']],
    ['', 'keepAlive="false"', ['Cats']],
    ['keepAlive="false"', 'keepAlive', ['Dogs', 'Cats']],
  ])('with <group %s> and <content %s> leaves %j', async (group, content, expected) => {
    const { click } = await renderLazy(group, content);
    await click('Cats');
    expect(alive).toEqual(expected);
  });

  it("reaches the app's decorator queries", async () => {
    let found;
    @Component({
      selector: 'app-page',
      imports: [TabsModule],
      template: `<tk-tab-group>
        <div tkTabList aria-label="One"><b tkTabTrigger>A</b></div>
        <div tkTabPanel>
          <ng-template tkTabContent><input #box /></ng-template>
        </div>
      </tk-tab-group>`,
    })
    class Page {
      @ViewChild('box') set box(box) {
        found = box?.nativeElement;
      }
    }
    await renderApp('<app-page />', {}, { imports: [Page] });
    expect(found).toBe(screen.getByRole('textbox'));
  });

  it('exists once after fast switching, and goes with its tab', async () => {
    const { group, act, update } = await renderLazy();
    await act(() => [0, 2, 1, 0, 2, 0].forEach((index) => group.select(index)));
    expect([...alive].sort()).toEqual(['Cats', 'Cows', 'Dogs']);

    await update({ names: ['Cats'] });
    expect(alive).toEqual(['Cats']);
  });
});
