import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { DocumentTabsHarness } from 'ngx-tabkit/testing';
import { HOME, probe, renderDocuments } from '../test/render-documents';

it('reads and works document tabs, with no waiting of its user', async () => {
  const options = { home: HOME, confirmClose: () => true };
  const { act, fixture, go } = await renderDocuments({ options });
  await go('/about', '/orders', '/orders/1', '/orders/2');
  await act(() => probe('/about').document.dirty.set(true));
  const tabs = await TestbedHarnessEnvironment.loader(fixture).getHarness(
    DocumentTabsHarness.with({ label: 'Pages' }),
  );
  const labels = async () => Promise.all((await tabs.getTabs()).map((tab) => tab.getLabel()));
  expect([await tabs.isDirty({ label: '/about' }), await tabs.isDirty({ label: 'Home' })]).toEqual([
    true,
    false,
  ]);

  await tabs.selectTab({ label: '/about' });
  expect(await (await tabs.getSelectedPage()).getText()).toBe('/about');
  await tabs.closeTab({ selected: true });
  expect([await labels(), await (await tabs.getSelectedTab()).getLabel()]).toEqual([
    ['Home', 'Orders', '/orders/1', '/orders/2'],
    'Orders',
  ]);
  await tabs.clickMenuItem({ label: '/orders/2' }, 'Close others');
  expect(await labels()).toEqual(['Home', '/orders/2']);

  await expect(tabs.closeTab({ label: 'Home' })).rejects.toThrow('cannot be closed');
  await expect(tabs.selectTab({ label: 'Nothing' })).rejects.toThrow('There is no');
});
