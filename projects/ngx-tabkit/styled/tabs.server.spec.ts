import { StyledTabsModule } from 'ngx-tabkit/styled';
import { renderOnServer } from '../test/render-on-server';

it('renders ready-made tabs whole on the server', async () => {
  const { all, texts } = await renderOnServer(
    `<tk-tabs aria-label="Animals" [items]="items" selectedValue="b">
      <tk-tab label="Dogs" value="b" closable><ng-template tkTabContent>Woof</ng-template></tk-tab>
    </tk-tabs>`,
    { fields: { items: [{ label: 'Cats', content: 'Miaow' }] }, imports: [StyledTabsModule] },
  );

  expect(texts('[aria-label="Animals"][role="tablist"] [aria-selected="true"]')).toEqual(['Dogs']);
  expect(texts('[role="tabpanel"][hidden]')).toEqual(['Miaow']);
  expect(texts('[role="tabpanel"][data-selected]')).toEqual(['Woof']);
  expect(all('button[aria-label="Close Dogs"]')).toHaveLength(1);
});

it('renders layouts, slots, headers, names and hidden tabs on the server', async () => {
  const { all, texts } = await renderOnServer(
    `<tk-tabs aria-label="Animals" fill bar="end" size="small">
      <tk-tab label="Ants" hidden>Hill</tk-tab>
      <tk-tab hidden><ng-template tkTabHeader><b tkTabTrigger>Bees</b></ng-template>Hive</tk-tab>
      <tk-tab aria-label="Cats">Miaow</tk-tab>
      <button tkTabBarEnd>New</button>
    </tk-tabs>`,
    { imports: [StyledTabsModule] },
  );

  expect(all('[data-fill][data-bar="end"][data-size="small"]')).toHaveLength(1);
  expect(texts('[role="tab"][hidden]')).toEqual(['Ants', 'Bees']);
  expect(all('[role="tab"][aria-label="Cats"][aria-selected="true"]')).toHaveLength(1);
  expect(texts('[role="tabpanel"][data-selected]')).toEqual(['Miaow']);
  expect(texts('.tk-bar [tkTabBarEnd]')).toEqual(['New']);
});

it('renders badges, errors and the buttons of `auto` on the server', async () => {
  const { all, texts } = await renderOnServer(
    `<tk-tabs aria-label="Mail" overflow="auto" [items]="items">
      <tk-tab aria-label="Sent" badge="2" invalid closable />
    </tk-tabs>`,
    {
      fields: { items: [{ label: 'Inbox', content: '', badge: 0, invalid: true }] },
      imports: [StyledTabsModule],
    },
  );

  expect(texts('[role="tab"][data-invalid][aria-description="Has errors."]')).toEqual(['Inbox 0']);
  expect(
    all('[aria-label="Sent 2"][aria-description="Has errors. Delete to close."]'),
  ).toHaveLength(1);
  expect(all('[data-overflow="auto"] [data-tk-part="scroll-button"]')).toHaveLength(2);
});
