import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  input,
  inputBinding,
  signal,
  ViewContainerRef,
} from '@angular/core';
import { screen } from '@testing-library/angular';
import {
  injectTabGroup,
  provideTabsDefaults,
  TabGroupDirective,
  TabsModule,
  TabTrigger,
} from 'ngx-tabkit';
import { ANIMALS, expectOpen, renderApp, tab, text } from '../../test/render';

const names = signal(ANIMALS);
beforeEach(() => names.set(ANIMALS));

@Component({
  selector: 'app-trigger',
  imports: [TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button tkTabTrigger>{{ name() }}</button>`,
})
class OneTrigger {
  name = input('');
}

@Component({
  selector: 'app-triggers',
  imports: [TabsModule, OneTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div tkTabList aria-label="Animals">
    @for (name of names(); track name) {
      <app-trigger [name]="name" />
    }
  </div>`,
})
class Triggers {
  names = names;
}

@Component({
  selector: 'app-panels',
  imports: [TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@for (name of names(); track name) {
    <div tkTabPanel>
      <ng-template tkTabContent>About {{ name }}</ng-template>
    </div>
  }`,
})
class Panels {
  names = names;
}

describe('parts in wrapper components', () => {
  const renderWrapped = (index: number) =>
    renderApp(
      `{{ index }}<tk-tab-group [(selectedIndex)]="index"><app-triggers /><app-panels /></tk-tab-group>`,
      { index },
      { imports: [Triggers, Panels] },
    );

  it('are there for the first selection', async () => {
    const { app } = await renderWrapped(2);
    expectOpen('Cows');
    expect(app.index).toBe(2);
  });

  it('come, go and move while only the wrappers are checked', async () => {
    const { app, act, click, press } = await renderWrapped(0);
    await click('Cats');

    await act(() => names.set(['Cows', 'Dogs', 'Cats']));
    expectOpen('Cats');
    expect(app.index).toBe(2);

    await act(() => names.set(['Owls', 'Dogs']));
    expectOpen('Dogs');
    await press('{ArrowLeft}');
    expectOpen('Owls');
  });

  it('can be appended and selected in one update', async () => {
    const { update } = await renderWrapped(0);
    names.set([...ANIMALS, 'Owls']);
    await update({ index: 3 });
    expectOpen('Owls');
  });
});

describe('composition', () => {
  it('works as a host directive with the list inside and triggers projected', async () => {
    @Component({
      selector: 'app-tabs',
      imports: [TabsModule],
      hostDirectives: [
        {
          directive: TabGroupDirective,
          inputs: ['selectedIndex'],
          outputs: ['selectedIndexChange'],
        },
      ],
      template: `<div tkTabList aria-label="Animals"><ng-content select="button" /></div>
        <ng-content />`,
    })
    class DesignSystemTabs {}
    const { app, click, press } = await renderApp(
      `<app-tabs [(selectedIndex)]="index">
        <button tkTabTrigger>Cats</button><div tkTabPanel>About Cats</div>
        <button tkTabTrigger>Dogs</button><div tkTabPanel>About Dogs</div>
      </app-tabs>`,
      { index: 0 },
      { imports: [DesignSystemTabs] },
    );

    await click('Cats');
    await press('{ArrowRight}');

    expectOpen('Dogs');
    expect(app.index).toBe(1);
  });

  it('orders stamped parts by where they stand, not where they were declared', async () => {
    @Component({ selector: 'app-made', hostDirectives: [TabTrigger], template: '{{ name() }}' })
    class Made {
      name = input('');
    }
    @Directive({ selector: '[appSlot]', exportAs: 'slot' })
    class Slot {
      container = inject(ViewContainerRef);
      fill() {
        this.container.createComponent(Made, { bindings: [inputBinding('name', () => 'Made')] });
      }
    }
    const { group, click, update } = await renderApp(
      `<tk-tab-group>
        <ng-template #a><button tkTabTrigger>A</button></ng-template>
        <ng-template #b><button tkTabTrigger>B</button></ng-template>
        <div tkTabList aria-label="Letters">
          <ng-container *ngTemplateOutlet="b" />
          <ng-container appSlot #slot="slot" />
          @defer (when late) { <button tkTabTrigger>Deferred</button> }
          <ng-container *ngTemplateOutlet="a" />
        </div>
        <div tkTabPanel shared><button (click)="slot.fill()">Make</button></div>
      </tk-tab-group>`,
      { late: false },
      { imports: [NgTemplateOutlet, Slot] },
    );

    await update({ late: true });
    await click(screen.getByText('Make'));

    expect(group.tabs().map(({ element }) => text(element))).toEqual([
      'B',
      'Made',
      'Deferred',
      'A',
    ]);
    expectOpen('B', 'Make');
  });

  it('orders projected parts before they are shown', async () => {
    @Component({
      selector: 'app-fold',
      template: `@if (open()) {
        <ng-content />
      }`,
    })
    class Fold {
      open = input(false);
    }
    const { update } = await renderApp(
      `<tk-tab-group>
        <div tkTabList aria-label="Animals">
          <button tkTabTrigger>Cats</button><button tkTabTrigger>Dogs</button>
        </div>
        <app-fold [open]="open">
          @if (true) { <div tkTabPanel>About Cats</div> }
          <div tkTabPanel>About Dogs</div>
        </app-fold>
      </tk-tab-group>`,
      { open: false },
      { imports: [Fold] },
    );
    await update({ open: true });
    expectOpen('Cats');
  });

  it("gives the app's own part the group", async () => {
    @Component({
      selector: 'app-steps',
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: `<p>Step {{ group.selectedIndex() + 1 }} of {{ group.tabs().length }}</p>
        <button (click)="group.selectNext()">Next</button>`,
    })
    class Steps {
      group = injectTabGroup();
    }
    const { click } = await renderApp(
      `<div tkTabGroup><app-steps /><app-triggers /><app-panels /></div>`,
      {},
      { imports: [Steps, Triggers, Panels] },
    );

    await click(screen.getByText('Next'));

    expect(screen.getByText('Step 2 of 3')).toBeVisible();
    expectOpen('Dogs');
  });

  it("adds a subtree's defaults to the app's", async () => {
    @Directive({
      selector: '[appManual]',
      providers: [provideTabsDefaults({ activation: 'manual' })],
    })
    class Manual {}
    const { click, press } = await renderApp(
      `<div appManual><div tkTabGroup><app-triggers /><app-panels /></div></div>`,
      {},
      {
        imports: [Manual, Triggers, Panels],
        providers: [provideTabsDefaults({ orientation: 'vertical' })],
      },
    );

    await click('Cats');
    await press('{ArrowDown}');

    expect(tab('Dogs')).toHaveFocus();
    expectOpen('Cats');
  });
});
