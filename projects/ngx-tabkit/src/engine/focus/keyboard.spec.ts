import { fireEvent, screen } from '@testing-library/angular';
import { ANIMALS, expectOpen, renderApp, renderTabs, tab, tabStops } from '../../../test/render';

describe('keys', () => {
  it('opens tabs with the arrows, Home and End, and wraps', async () => {
    const { app, click, press } = await renderTabs(ANIMALS);
    await click('Cats');

    for (const [key, name] of [
      ['ArrowRight', 'Dogs'],
      ['End', 'Cows'],
      ['ArrowRight', 'Cats'],
      ['ArrowLeft', 'Cows'],
      ['Home', 'Cats'],
    ]) {
      await press(`{${key}}`);
      expectOpen(name);
      expect(tab(name)).toHaveFocus();
    }
    expect(app.changes.map(({ reason }) => reason)).toEqual(Array(5).fill('keyboard'));
  });

  it('stops at the ends without wrap', async () => {
    const { click, press } = await renderTabs(ANIMALS, { group: 'wrap="false"' });
    await click('Cats');
    await press('{ArrowLeft}');
    expectOpen('Cats');
  });

  it('waits for Enter or Space under manual activation', async () => {
    const { app, click, press } = await renderTabs(ANIMALS, { group: 'activation="manual"' });
    await click('Cats');

    await press('{ArrowRight}');
    expectOpen('Cats');
    expect(tabStops()).toEqual([tab('Dogs')]);
    await press('{Enter}');
    expectOpen('Dogs');
    await press('{ArrowRight} ');
    expectOpen('Cows');
    expect(app.changes.map(({ reason }) => reason)).toEqual(['keyboard', 'keyboard']);
  });

  it('uses only the arrows of its own axis', async () => {
    const { click, press, update } = await renderTabs(ANIMALS, {
      group: '[orientation]="axis"',
      axis: 'horizontal',
    });
    await click('Cats');
    expect(fireEvent.keyDown(tab('Cats'), { key: 'ArrowDown' })).toBe(true);

    await update({ axis: 'vertical' });
    await press('{ArrowRight}{ArrowDown}');

    expectOpen('Dogs');
    expect(tab('Dogs')).toHaveAttribute('data-orientation', 'vertical');
  });

  it.each(['altKey', 'ctrlKey', 'metaKey', 'shiftKey'])('leaves %s alone', async (modifier) => {
    const { click } = await renderTabs(ANIMALS);
    await click('Dogs');
    expect(fireEvent.keyDown(tab('Dogs'), { key: 'ArrowLeft', [modifier]: true })).toBe(true);
    expectOpen('Dogs');
  });

  it('follows a dir attribute', async () => {
    const { click, press } = await renderTabs(ANIMALS, { group: 'dir="rtl"' });
    await click('Cats');
    await press('{ArrowLeft}');
    expectOpen('Dogs');
  });

  it('opens nothing on focus or pointer-down, and starts from the focused tab', async () => {
    const { user, press } = await renderTabs(ANIMALS);
    await user.pointer({ keys: '[MouseLeft>]', target: tab('Dogs') });
    expectOpen('Cats');

    await press('{ArrowRight}');
    expectOpen('Cows');
  });

  it('passes over disabled tabs', async () => {
    const { click, press } = await renderTabs(ANIMALS, { disabled: ['Dogs'] });
    await click('Dogs');
    expectOpen('Cats');
    await click('Cats');
    await press('{ArrowRight}');
    expectOpen('Cows');
  });

  it('rests on a disabled tab with focusableDisabled', async () => {
    const { click, press } = await renderTabs(ANIMALS, {
      group: 'focusableDisabled',
      disabled: ['Dogs'],
    });
    await click('Cats');
    await press('{ArrowRight}{Enter}');
    expect(tab('Dogs')).toHaveFocus();
    expectOpen('Cats');
  });

  it('leaves keys and clicks in a field alone', async () => {
    const { click, press } = await renderApp(`
      <tk-tab-group>
        <div tkTabList aria-label="Animals">
          <div tkTabTrigger>Cats</div>
          <div tkTabTrigger><input aria-label="Name" /></div>
        </div>
        <div tkTabPanel>About Cats</div><div tkTabPanel></div>
      </tk-tab-group>`);

    await click(screen.getByRole('textbox'));
    await press('a c{ArrowLeft}b{Home}');

    expect(screen.getByRole('textbox')).toHaveValue('a bc');
    expectOpen('Cats');
  });

  it('works in an island of a rich-text editor', async () => {
    const { click, press } = await renderTabs(ANIMALS, { group: 'contenteditable="false"' });
    document.querySelector('tk-tab-group').parentElement.setAttribute('contenteditable', '');
    await click('Dogs');
    await press('{ArrowRight}');
    expectOpen('Cows');
  });

  it('opens a link without following it, unless a modifier is held', async () => {
    await renderApp(`
      <tk-tab-group>
        <div tkTabList aria-label="Animals">
          <a tkTabTrigger href="#cats">Cats</a><a tkTabTrigger href="#dogs">Dogs</a>
        </div>
        <div tkTabPanel id="cats">About Cats</div><div tkTabPanel id="dogs">About Dogs</div>
      </tk-tab-group>`);

    expect(fireEvent.click(tab('Dogs'), { ctrlKey: true })).toBe(true);
    expectOpen('Cats');
    expect(fireEvent.click(tab('Dogs'))).toBe(false);
    expectOpen('Dogs');
  });
});
