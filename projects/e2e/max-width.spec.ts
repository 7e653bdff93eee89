import { expect, mount, test } from './support/test';

const LONG = 'Quarterly report of the northern region';

for (const variant of ['line', 'card', 'material']) {
  test(`--tk-tab-max-width cuts a ${variant} label to one line, and leaves its name whole`, async ({
    page,
  }) => {
    await mount(
      page,
      `<div style="--tk-tab-max-width: 150px">
        <tk-tabs aria-label="Items" variant="${variant}" [items]="items" />
        <tk-tab-nav aria-label="Links" variant="${variant}"><a tkTabLink href="#">${LONG}</a></tk-tab-nav>
        <tk-tab-group class="tk-theme" data-variant="${variant}">
          <div tkTabList aria-label="Own"><button tkTabTrigger>${LONG}</button></div><div tkTabPanel>Text</div>
        </tk-tab-group>
      </div>`,
      {
        items: [{}, { closable: true }, { icon: '★' }].map((rest) => ({
          label: LONG,
          content: 'Text',
          ...rest,
        })),
      },
    );
    const tabs = page
      .getByRole('tab', { name: LONG, exact: true })
      .or(page.getByRole('link', { name: LONG, exact: true }));

    const found = await tabs.evaluateAll((all) =>
      all.map((tab) => {
        const box = tab.getBoundingClientRect();
        const label = tab.querySelector('.tk-label') ?? tab;
        const range = document.createRange();
        range.selectNodeContents(label);
        const text = range.getBoundingClientRect();
        const { display, overflowX, textOverflow } = getComputedStyle(label);
        return {
          width: box.width,
          isCut:
            text.width > 150 &&
            overflowX === 'clip' &&
            textOverflow === 'ellipsis' &&
            !display.includes('flex'),
          isCentred: Math.abs(text.top + text.bottom - box.top - box.bottom) < 4,
          showsIcons: [...tab.children].every(
            (child) => child.getBoundingClientRect().right <= box.right,
          ),
        };
      }),
    );
    expect(found).toEqual(
      Array(5).fill({ width: 150, isCut: true, isCentred: true, showsIcons: true }),
    );
  });
}

test('without it, a tab clips nothing, such as the indicator that it draws as that slides', async ({
  page,
}) => {
  await mount(
    page,
    '<tk-tabs aria-label="Tabs" variant="material"><tk-tab label="One">Text</tk-tab></tk-tabs>',
  );
  await expect(page.getByRole('tab')).toHaveCSS('overflow-x', 'visible');
});
