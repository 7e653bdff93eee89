import fc from 'fast-check';
import { NAMES, type Options, RoutedApp } from '../test/routed-app';

const RUNS = Number(process.env['MODEL_RUNS'] ?? 200);
const SEED = Number(process.env['MODEL_SEED'] ?? 1);

const name = fc.constantFrom(...NAMES);
const names = fc.shuffledSubarray(NAMES);
const page = fc.constantFrom(1, 2);
const manner = fc.constantFrom('allows', 'allows', 'refuses', 'waits');
const action = (type: string, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({
    type: fc.constant(type),
    ...fields,
    /** How far the app gets before the next step. */
    pause: fc.constantFrom('rest', 'rest', 'rest', 'render', 'microtasks', 'none'),
  }),
});

const options = fc.record({
  kind: fc.constantFrom('query', 'fragment', 'routes'),
  names: fc.shuffledSubarray(NAMES, { minLength: 2 }),
  start: fc.option(name, { nil: undefined }),
  hasValues: fc.boolean(),
  byIndex: fc.boolean(),
  disabledBy: fc.constantFrom('input', 'disabled', 'inert'),
  history: fc.constantFrom('push', 'replace'),
}) as fc.Arbitrary<Options>;

const steps = fc.array(
  fc.oneof(
    action('click', { name, shiftKey: fc.boolean() }, 4),
    action('key', { name, key: fc.constantFrom('ArrowRight', 'Home', 'Enter') }, 2),
    action('select', { name }),
    action('bind', { name }, 2),
    action('go', { page, name: fc.option(name, { nil: undefined }) }, 3),
    action('travel', { by: fc.constantFrom(-1, -1, 1) }, 2),
    action('list', { names }, 2),
    action('disable', { name }),
    action('links', { page }),
    action('groupGuard', { manner }, 2),
    action('routeGuard', { manner: fc.oneof(manner, fc.constant('redirects')), name }, 2),
    action('answer', { which: fc.nat(3), isAllowed: fc.boolean() }, 3),
  ),
  { maxLength: 25, size: 'max' },
);

/** The steps that ask the group's guard. Others do only by changing what a waiting URL means. */
const ASKING = ['click', 'key', 'select', 'go', 'travel'];

function expectAgreement(app: RoutedApp) {
  const { open, named, index, value, pending, errors, unapproved } = app.look();
  expect({ pending, errors, unapproved }).toEqual({ pending: [], errors: [], unapproved: [] });
  expect(app.location.path(true)).toBe(app.router.url);
  if (app.names().length === 0) return;

  expect(index).toBe(app.names().indexOf(open));
  const isAwaited = value === app.awaited && !!value && !app.names().includes(value);
  if (open && app.options.hasValues && !isAwaited) expect(value).toBe(open);
  if (app.options.kind === 'routes') expect(open).toBe(named);
  else if (named && (open === named || app.isEnabled(named))) expect(open).toBe(named);
  else if (app.key() === undefined) expect(open).toBe(app.defaultTab());
  // A tab that stands in for a missing one stays open when another becomes the default.
  else expect([...app.standIns]).toContain(app.identityOf(open));
}

/** The tab that must be open after a step that began at rest, where guards answer at once. */
function outcome(app: RoutedApp, step) {
  const { open } = app.look();
  const { groupGuard, routeGuard } = app.manners;
  const isRoutes = app.options.kind === 'routes';
  if (!app.names().includes(step.name) || !['allows', 'refuses'].includes(routeGuard)) return;
  if (groupGuard === 'waits') return;
  const openIf = (condition) => ({ open: condition && routeGuard === 'allows' ? step.name : open });
  const isAllowed = groupGuard === 'allows';

  if (step.type === 'select') return openIf(isAllowed);
  if (step.type === 'bind' && routeGuard === 'allows') return openIf(true);
  if (step.type === 'click' || (step.type === 'key' && step.key === 'Enter')) {
    return openIf(isAllowed && app.isEnabled(step.name));
  }
  if (step.type === 'go' && routeGuard === 'allows' && app.isEnabled(step.name)) {
    if (isRoutes) return step.page === app.page() ? openIf(true) : { open: undefined };
    return openIf(isAllowed);
  }
}

async function run(options: Options, steps) {
  const app = await RoutedApp.start(options);
  try {
    let isAtRest = true;
    let changes = 0;
    expectAgreement(app);

    for (const step of steps) {
      const expected = isAtRest && outcome(app, step);
      const before = { questions: app.questions, visits: app.visits.length };
      const mayAskAgain = !isAtRest && ['list', 'answer'].includes(step.type);
      if (ASKING.includes(step.type) || mayAskAgain) changes++;
      await app.take(step);

      const wasAtRest = isAtRest;
      isAtRest = step.pause === 'rest' && app.held.length === 0;
      expect(app.questions).toBeLessThanOrEqual(changes);
      if (!isAtRest) continue;
      expectAgreement(app);
      if (!wasAtRest) continue;

      if (expected) expect(app.look().open).toBe(expected.open);
      expect(app.questions - before.questions).toBeLessThanOrEqual(+ASKING.includes(step.type));
      // After a redirect that the group refuses, the way back is a second change.
      if (app.manners.routeGuard === 'redirects' && app.manners.groupGuard === 'refuses') continue;
      const visits = app.visits.slice(before.visits);
      expect(visits).toEqual([...new Set(visits)]);
    }

    await app.finish();
    expectAgreement(app);
    expect(app.questions).toBeLessThanOrEqual(changes);
  } finally {
    app.destroy();
  }
}

it(
  'keeps the URL, the open tab and the bindings in agreement through random use',
  () => fc.assert(fc.asyncProperty(options, steps, run), { numRuns: RUNS, seed: SEED }),
  Math.max(60_000, RUNS * 500),
);
