import { screen } from '@testing-library/angular';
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
});
