import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { TabPanel, TabsModule } from 'ngx-tabkit';
import { Model } from '../../test/model';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 300);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);
const NAMES = [...'abcdefg'];

@Injectable()
class Data {
  names = signal<string[]>([]);
  disabled = signal(new Set<string>());
  hidden = signal(new Set<string>());
  nativelyDisabled = signal(new Set<string>());
  byIndex = false;
  /** Where the app's code throws: in `listeners`, or in a tab's `constructor a` or `template a`. */
  faults: string[] = [];
  errors: string[] = [];

  run(place: string) {
    if (this.faults.includes(place)) throw new Error(place);
  }
  handleError({ message }: Error) {
    this.errors.push(message);
  }
}

@Component({ selector: 'app-body', template: `{{ data.run('template ' + name()) }}{{ name() }}` })
class Body {
  data = inject(Data);
  name = inject(TabPanel).value;
  constructor() {
    this.data.run(`constructor ${this.name()}`);
  }
}

const LIST = `<div tkTabList aria-label="Letters">
  @for (name of data.names(); track data.byIndex ? $index : name) {
    <b tkTabTrigger [value]="name" [disabled]="data.disabled().has(name)"
      [hidden]="data.hidden().has(name)" [attr.disabled]="data.nativelyDisabled().has(name) || null">{{ name }}</b>
  }
</div>`;
const PANELS = `@for (name of data.names(); track name) {
  <p tkTabPanel [value]="name" [title]="name"><ng-template tkTabContent><app-body /></ng-template></p>
}`;

function part(selector: string, template: string) {
  const changeDetection = ChangeDetectionStrategy.OnPush;
  return Component({ selector, template, imports: [TabsModule, Body], changeDetection })(
    class {
      data = inject(Data);
    },
  );
}

const WRAPPERS = [part('app-list', LIST), part('app-panels', PANELS)];

function app(parts: string) {
  return Component({
    imports: [TabsModule, Body, WRAPPERS],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `<input /><tk-tab-group [(selectedIndex)]="index" [(selectedValue)]="value"
      [activation]="activation" [canChange]="guard" (selectionChange)="events.push($event); data.run('listeners')"
      (selectedIndexChange)="data.run('listeners')"
      >${parts}</tk-tab-group>`,
  })(
    class {
      data = inject(Data);
      index = signal(0);
      value = signal<string>(undefined);
      activation = 'automatic';
      guard;
      events = [];
    },
  );
}

const APPS = { plain: app(LIST + PANELS), wrapped: app('<app-panels /><app-list />') };

const at = fc.nat(6);
const steps = fc.array(
  fc.oneof(
    fc.tuple(fc.constant('add'), fc.constantFrom(...NAMES), at),
    fc.tuple(fc.constant('remove'), at),
    fc.tuple(fc.constant('move'), at, at),
    fc.tuple(fc.constant('reverse')),
    fc.tuple(fc.constant('disable'), at),
    fc.tuple(fc.constant('disable'), at, fc.constantFrom('hidden', 'nativelyDisabled')),
    fc.tuple(fc.constant('index'), fc.integer({ min: -2, max: 7 })),
    fc.tuple(fc.constant('value'), fc.constantFrom(...NAMES)),
    fc.tuple(fc.constant('click'), at),
    fc.tuple(
      fc.constant('key'),
      fc.constantFrom('ArrowLeft', 'ArrowRight', 'Home', 'End', 'Enter'),
    ),
    fc.tuple(fc.constant('answer'), fc.nat(2), fc.boolean()),
    fc.tuple(fc.constant('leave')),
  ),
  { maxLength: 25, size: 'max' },
);
const options = fc.record({
  kind: fc.constantFrom('plain', 'wrapped'),
  count: fc.integer({ min: 1, max: 4 }),
  byIndex: fc.boolean(),
  manual: fc.boolean(),
  guarded: fc.boolean(),
  faults: fc.subarray(['listeners', 'constructor a', 'template b', 'constructor c', 'template e']),
});

/** Runs that once failed, and that a short search would not come upon. */
const FOUND = [
  [
    { kind: 'plain', count: 2, byIndex: true, manual: false, guarded: false },
    [
      ['disable', 1],
      ['click', 0],
      ['remove', 0],
    ],
  ],
];

async function run(setup, script) {
  const model = new Model(NAMES.slice(0, setup.count), setup);
  const data = Object.assign(TestBed.inject(Data), {
    byIndex: setup.byIndex,
    faults: setup.faults ?? [],
    errors: [],
  });
  const isSound = (name) => !data.faults.some((fault) => fault.endsWith(` ${name}`));
  const publish = () => {
    data.names.set([...model.names]);
    for (const how of ['disabled', 'hidden', 'nativelyDisabled']) {
      data[how].set(new Set(model[how]));
    }
  };
  publish();

  const fixture = TestBed.createComponent(APPS[setup.kind as 'plain']);
  const host = fixture.componentInstance;
  const answers = [];
  host.activation = setup.manual ? 'manual' : 'automatic';
  if (setup.guarded) host.guard = () => new Promise((resolve) => answers.push(resolve));
  const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const some = (name) => (name ? [name] : []);

  const edit = (change) => (model.change(change), publish());
  const position = (index) => index % model.names.length;
  // With every trigger hidden, none counts as hidden. That is left to a test of its own.
  const othersShow = (name) => model.names.some((one) => one !== name && !model.hidden.has(one));
  const actions = {
    add: (name, to) => model.names.includes(name) || edit(() => model.names.splice(to, 0, name)),
    remove: (from) =>
      othersShow(model.names[position(from)]) && edit(() => model.names.splice(position(from), 1)),
    move: (from, to) =>
      edit(() => model.names.splice(to, 0, ...model.names.splice(position(from), 1))),
    reverse: () => edit(() => model.names.reverse()),
    disable(index, how = 'disabled') {
      const name = model.names[position(index)];
      if (how === 'hidden' && !othersShow(name)) return;
      edit(() => model[how].delete(name) || model[how].add(name));
    },
    index: (index) => index !== host.index() && (model.bindIndex(index), host.index.set(index)),
    value: (name) => name !== host.value() && (model.bindValue(name), host.value.set(name)),
    click(index) {
      if (model.hidden.has(model.names[position(index)])) return;
      model.click(model.names[position(index)]);
      all('b')[position(index)].click();
    },
    key(key) {
      if (!model.focused) return;
      model.key(key);
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    },
    answer(age, allowed) {
      const question = answers.length - 1 - age;
      model.answer(question, allowed);
      answers[question]?.(allowed);
    },
    leave: () => (model.leave(), all('input')[0].focus()),
    start: () => fixture.autoDetectChanges(),
  };

  try {
    for (const [action, ...args] of [['start'], ...script]) {
      actions[action](...args);
      // Twice: a move in a wrapper is reported in a microtask after the first.
      for (let round = 0; round < 2; round++) {
        await Promise.resolve().then().then();
        TestBed.inject(NgZone).run(() => TestBed.tick());
      }

      expect({
        tabs: texts('b'),
        selected: texts('[aria-selected="true"]'),
        shown: all('p:not([hidden])').map(({ title }) => title),
        content: texts('p:not([hidden])').filter(Boolean),
        unplannedErrors: data.errors.filter((error) => !data.faults.includes(error)),
        pending: texts('[data-pending]'),
        stops: texts('b[tabindex="0"]'),
        focused: all('b').find((tab) => tab === document.activeElement)?.textContent,
        unlinked: all('b').filter((tab) => {
          const panel = all('p').find(({ id }) => id === tab.getAttribute('aria-controls'));
          return panel?.getAttribute('aria-labelledby') !== tab.id;
        }).length,
        index: host.index(),
        value: model.open && host.value(),
        events: host.events,
        questions: answers.length,
      }).toEqual({
        tabs: model.names,
        selected: some(model.open),
        shown: some(model.open),
        content: some(model.open).filter(isSound),
        unplannedErrors: [],
        pending: some(model.pending?.name),
        stops: some(model.tabStop),
        focused: model.focused,
        unlinked: 0,
        index: model.index,
        value: model.open && (model.awaited ?? model.open),
        events: model.events,
        questions: model.questions,
      });
    }
  } finally {
    fixture.destroy();
  }
}

it(
  'behaves like the model through random edits, bindings, clicks, keys, answers and exceptions',
  async () => {
    TestBed.configureTestingModule({
      providers: [Data, { provide: ErrorHandler, useExisting: Data }],
      rethrowApplicationErrors: false,
    });
    await fc.assert(fc.asyncProperty(options, steps, run), {
      numRuns: RUNS,
      seed: SEED,
      examples: FOUND,
    });
  },
  Math.max(60_000, RUNS * 200),
);
