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
