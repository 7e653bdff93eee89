import { screen } from '@testing-library/angular';
import { expectOpen, tab } from '../../test/render';
import { renderRouted, routeTabs } from '../../test/render-routed';

const MODIFIERS = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey'];

/** Route tabs at `/a`, whose second trigger has the given element, attributes and content. */
async function render(name: string, { attributes = '', content = '', answer = true } = {}) {
  const guard = jest.fn(() => answer);
  const page = await renderRouted(
    routeTabs(`<a tkTabTrigger routerLink="/a">A</a>
      <${name} tkTabTrigger aria-label="B" routerLink="/b" ${attributes}>B ${content}</${name}>`),
    '/a',
    { guard },
  );
  /** Clicks, and returns whether the browser would still follow the link by itself. */
  const send = async (target: Element, init = {}, type = 'click') => {
    const event = new MouseEvent(type, { bubbles: true, cancelable: true, detail: 1, ...init });
    let isLeftToBrowser = false;
    const stop = () => {
      isLeftToBrowser = !event.defaultPrevented;
      event.preventDefault();
    };
    window.addEventListener(type, stop);
    target.dispatchEvent(event);
    window.removeEventListener(type, stop);
    await page.settle().then(page.settle);
    return isLeftToBrowser || !event.defaultPrevented;
  };
  const expectUnmoved = () => {
    expectOpen('A', 'Routed');
    expect(page.navigations).toEqual([]);
    expect(tab('B')).not.toHaveAttribute('data-pending');
  };
  return { ...page, guard, send, expectUnmoved };
}

describe.each(MODIFIERS)('a click with %s', (modifier) => {
  it('on a button asks the guards', async () => {
    const { guard, send, expectUnmoved, navigations } = await render('button', { answer: false });
    await send(tab('B'), { [modifier]: true });
    expectUnmoved();

    guard.mockReturnValue(true);
    await send(tab('B'), { [modifier]: true });
    expect([navigations, guard.mock.calls.length]).toEqual([['/b'], 2]);
  });

  it('on a link is left to the browser', async () => {
    const { guard, send, expectUnmoved } = await render('a');
    expect(await send(tab('B'), { [modifier]: true })).toBe(true);
    expectUnmoved();
    expect(guard).not.toHaveBeenCalled();
  });

  it.each(['a', 'button'])('on a disabled <%s> does nothing', async (name) => {
    const { send, expectUnmoved } = await render(name, { attributes: 'disabled' });
    expect(await send(tab('B'), { [modifier]: true })).toBe(false);
    expectUnmoved();
  });
});

it('keeps a middle click from following a disabled link', async () => {
  const { send } = await render('a', { attributes: 'disabled' });
  expect(await send(tab('B'), { button: 1 }, 'auxclick')).toBe(false);
});

it('leaves a link to another window to the browser', async () => {
  const { send, expectUnmoved } = await render('a', { attributes: 'target="_blank"' });
  expect(await send(tab('B'))).toBe(true);
  expectUnmoved();
});

describe.each(['a', 'button'])('in an <%s>', (name) => {
  const icon = '<i data-testid="icon" (click)="$event.stopPropagation()"></i>';

  it.each([icon, `<span>${icon}</span>`])(
    'a click that %s stops starts nothing',
    async (content) => {
      const { guard, send, click, expectUnmoved } = await render(name, { content });
      const isLeftToBrowser = await send(screen.getByTestId('icon'));
      expectUnmoved();
      expect(guard).not.toHaveBeenCalled();
      expect(isLeftToBrowser && name === 'a').toBe(false);

      await click('B');
      expectOpen('B', 'Routed');
    },
  );

  it('a click on the content asks the guards once', async () => {
    const content = '<span><i data-testid="icon"></i></span>';
    const { guard, send, expectUnmoved, navigations } = await render(name, {
      content,
      answer: false,
    });
    await send(screen.getByTestId('icon'));
    expectUnmoved();

    guard.mockReturnValue(true);
    await send(screen.getByTestId('icon'));
    expect([navigations, guard.mock.calls.length]).toEqual([['/b'], 2]);
  });

  it('a click or a space in a field does not navigate', async () => {
    const { send, expectUnmoved } = await render(name, { content: '<input />' });
    await send(screen.getByRole('textbox'));
    screen.getByRole('textbox').focus();
    await send(tab('B'), { detail: 0 });
    expectUnmoved();
  });

  it('a checkbox is ticked, and does not navigate', async () => {
    const { send, expectUnmoved } = await render(name, { content: '<input type="checkbox" />' });
    await send(screen.getByRole('checkbox'));
    expect(screen.getByRole('checkbox')).toBeChecked();
    expectUnmoved();
  });

  it('a click that is stopped after the guards agreed leaves nothing pending', async () => {
    const { send, click, expectUnmoved } = await render(name);
    tab('B').addEventListener('click', (event) => event.stopPropagation(), {
      capture: true,
      once: true,
    });
    await send(tab('B'));
    expectUnmoved();
    await click('B');
    expectOpen('B', 'Routed');
  });
});

it('asks the guards about a list that stands outside its group', async () => {
  const { fixture, send, expectUnmoved } = await render('a', { answer: false });
  fixture.nativeElement.append(screen.getByRole('tablist'));
  await send(tab('B'));
  expectUnmoved();
});
