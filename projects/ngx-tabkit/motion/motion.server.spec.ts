import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { renderOnServer } from '../test/render-on-server';

it('prepares, measures and moves nothing on a server', async () => {
  const render = async (directives: string) => {
    const { all } = await renderOnServer(
      `<tk-tabs aria-label="Animals" ${directives}>
        <tk-tab label="Cats">About Cats</tk-tab>
        <tk-tab label="Dogs"><ng-template tkTabContent>About Dogs</ng-template></tk-tab>
      </tk-tabs>`,
      { imports: [StyledTabsModule, TabSlide, TabSwipe] },
    );
    return [all('tk-tabs')[0].getAttribute('style'), all('tk-tabs')[0].innerHTML];
  };

  expect(await render('tkTabPreload="idle" tkTabSameHeight tkTabSlide tkTabSwipe')).toEqual(
    await render(''),
  );
});
