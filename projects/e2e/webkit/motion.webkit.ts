import { FIELDS, leftovers, look, MARKUPS, seek } from '../support/motion';
import { expect, test } from './webkit';

for (const kind of Object.keys(MARKUPS)) {
  test(`${kind} slides side by side, and leaves nothing behind`, async ({ webkit }) => {
    await webkit.mount(MARKUPS[kind]('tkTabSlide tkTabFreeze style="--tk-duration: 100s"'), {
      ...FIELDS,
      heights: [100, 200],
    });
    const [home] = (await webkit.run(look)).panels;
    await webkit.click('text=Dogs');
    await webkit.expectOpen('Dogs');
    await webkit.run(seek, 0.2);
    const { panels, scrolls } = await webkit.run(look);
    const [old, next] = panels;
    expect([old.inert, old.x < home.x, next.x > home.x, scrolls]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(Math.abs(next.x - old.x - home.width)).toBeLessThan(10);

    await webkit.run(seek, 1);
    await webkit.poll(leftovers).toBe(0);
    expect((await webkit.run(look)).panels).toMatchObject([{ name: 'Dogs', x: home.x }]);
  });

  test(`${kind} keeps the height of its tallest panel`, async ({ webkit }) => {
    await webkit.mount(
      MARKUPS[kind]('tkTabSameHeight', '<p [style.height.px]="heights[$index]">Text</p>'),
      FIELDS,
    );
    const height = () => document.querySelector<HTMLElement>('[data-tk-part="group"]').offsetHeight;
    const tallest = await webkit.run(height);
    await webkit.click('text=Dogs');
    await webkit.expectOpen('Dogs');
    expect([tallest > 400, await webkit.run(height)]).toEqual([true, tallest]);
    await webkit.update({ heights: [200, 400, 500, 250] });
    await webkit.poll(height).toBe(tallest + 100);
  });
}
