// Runs before the migration, and as the migration has rewritten it.
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { MatTabGroupHarness } from '@angular/material/tabs/testing';
import { expect, it } from 'vitest';
import { Account } from './account';

it('opens a tab through the harness', async () => {
  const fixture = TestBed.createComponent(Account);
  const group = await TestbedHarnessEnvironment.loader(fixture).getHarness(MatTabGroupHarness);
  expect(await group.getTabs()).toHaveLength(4);
  await group.selectTab({ label: 'Billing' });
  const tab = await group.getSelectedTab();
  expect(await tab.getLabel()).toBe('Billing');
  // Material renders the content once its slide has begun.
  await expect.poll(() => tab.getTextContent()).toContain('invoice');
  expect(fixture.componentInstance.index()).toBe(1);
});

it('opens a tab that a selector finds', async () => {
  const fixture = TestBed.createComponent(Account);
  await fixture.whenStable();
  fixture.nativeElement.querySelectorAll('.mat-mdc-tab')[2].click();
  await fixture.whenStable();
  expect(fixture.nativeElement.querySelector('.mdc-tab--active').textContent).toContain('Security');
});
