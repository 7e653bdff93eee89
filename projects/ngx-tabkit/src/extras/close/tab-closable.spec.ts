import { fireEvent, screen } from '@testing-library/angular';
import { renderApp, tab } from '../../../test/render';

describe('a closable trigger', () => {
  it.each([
    ['tkTabClosable', 3],
    ['tkTabClosable disabled', 0],
    ['[tkTabClosable]="false"', 0],
  ])('with %s answers Delete, a middle click and its icon %i times', async (attributes, times) => {
    const { app, user, click, press } = await renderApp(
      `<tk-tab-group>
        <div tkTabList aria-label="Animals">
          <button tkTabTrigger>Cats</button>
          <button tkTabTrigger ${attributes} (tabClose)="close()">Dogs <i tkTabCloseIcon>x</i></button>
        </div>
        <div tkTabPanel shared></div>
      </tk-tab-group>`,
      { close: jest.fn() },
    );

    tab('Dogs').focus();
    await press('{Delete}');
    await user.pointer({ keys: '[MouseMiddle]', target: tab('Dogs') });
    await click(screen.getByText('x'));

    expect(app.close).toHaveBeenCalledTimes(times);
    expect(tab('Cats')).toHaveAttribute('aria-selected', 'true');
  });

  it.each(['Delete', 'Backspace'])('answers a held %s once, and never in a field', async (key) => {
    const { app, press } = await renderApp(
      `<tk-tab-group>
        <div tkTabList aria-label="Animals">
          <div tkTabTrigger tkTabClosable (tabClose)="close()">Cats <input value="ab" /></div>
        </div>
        <div tkTabPanel></div>
      </tk-tab-group>`,
      { close: jest.fn() },
    );

    screen.getByRole('textbox').focus();
    await press(`{Home}{ArrowRight}{${key}}`);
    expect(app.close).not.toHaveBeenCalled();
    expect(screen.getByRole<HTMLInputElement>('textbox').value).toHaveLength(1);

    screen.getByRole('tab').focus();
    await press(`{${key}}`);
    fireEvent.keyDown(screen.getByRole('tab'), { key, repeat: true });
    expect(app.close).toHaveBeenCalledTimes(1);
  });
});
