import { ScrollDispatcher } from '@angular/cdk/scrolling';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/angular';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { renderApp } from '../test/render';

const render = (attributes: string) =>
  renderApp(
    `<tk-tabs aria-label="Animals" ${attributes}><tk-tab label="Cats"><p>Tom</p></tk-tab></tk-tabs>`,
    { fill: true },
    { imports: [StyledTabsModule] },
  );
const containers = () =>
  TestBed.inject(ScrollDispatcher).getAncestorScrollContainers(screen.getByText('Tom'));

it('is a scroll container for the CDK only while its panel scrolls', async () => {
  const { update } = await render('[fill]="fill"');
  expect(containers().map((one) => one.getElementRef().nativeElement)).toEqual([
    screen.getByRole('tabpanel'),
  ]);
  await update({ fill: false });
  expect(containers()).toEqual([]);
});

it("tells the CDK's listeners how far a panel has scrolled", async () => {
  await render('variant="material"');
  const panel = screen.getByRole('tabpanel');
  const sizes = { scrollHeight: 500, clientHeight: 100, scrollWidth: 300, clientWidth: 200 };
  for (const [name, value] of Object.entries(sizes)) Object.defineProperty(panel, name, { value });
  const offsets = [];
  const subscription = TestBed.inject(ScrollDispatcher)
    .scrolled(0)
    .subscribe((source) => {
      for (const side of ['top', 'bottom', 'left', 'right', 'start', 'end'] as const) {
        offsets.push(source && source.measureScrollOffset(side));
      }
    });

  Object.assign(panel, { scrollTop: 30, scrollLeft: 10 }).dispatchEvent(new Event('scroll'));
  subscription.unsubscribe();

  expect(offsets).toEqual([30, 370, 10, 90, 10, 90]);
});
