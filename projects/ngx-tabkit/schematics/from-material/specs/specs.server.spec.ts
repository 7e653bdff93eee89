import { component, group, migrate } from '../test/migrate';

const NAV = '<nav mat-tab-nav-bar><a mat-tab-link class="own" [active]="on">A</a></nav>';
const STAYS = group('class="old" (focusChange)="f()"');

describe('a test', () => {
  const HEAD = `import { HarnessLoader } from '@angular/cdk/testing';
    import { MatTabGroupHarness, MatTabNavBarHarness } from '@angular/material/tabs/testing';
    import { MatTabGroup } from '@angular/material/tabs';
    import { A } from './a';
    let loader: HarnessLoader;
    const group = await loader.getHarness(MatTabGroupHarness.with({ selectedTabLabel: 'A' }));
    const nav = await loader.getHarness(MatTabNavBarHarness);
    const [tab] = await group.getTabs({ label: 'A' });`;
  async function carrySpec(code, html = group() + NAV) {
    const result = await migrate({
      'a.html': html,
      'a.ts': component(),
      'a.spec.ts': `${HEAD}\n${code}`,
    });
    return { code: result['a.spec.ts'], report: result.report };
  }

  it.each([
    ['await group.selectTab();', 'await group.selectTab({});'],
    ['(await group.getSelectedTab()).getLabel();', '(await group.getSelectedTab())!.getLabel();'],
    ['await tab.getTextContent();', 'await tab.getPanel().then((panel) => panel.getText());'],
    ['await tab.getHarness(B);', 'await tab.getPanel().then((panel) => panel.getHarness(B));'],
    [
      'const link = await nav.getActiveLink(); link.isActive();',
      'const link = (await nav.getSelectedLink())!; link.isSelected();',
    ],
    [
      "root.querySelectorAll('.mat-mdc-tab');",
      `root.querySelectorAll('[data-tk-part="trigger"]');`,
    ],
    ["one.classList.contains('mdc-tab--active');", "one.hasAttribute('data-selected');"],
    [
      'function f() { const found = root.query(By.directive(MatTabGroup)); found.componentInstance.selectedIndex = 1; }',
      'directive(Tabs)); found.componentInstance.selectedIndex.set(1); }',
    ],
  ])('with %s gets %s', async (given, expected) => {
    const { code, report } = await carrySpec(given);
    expect(code).toContain(expected);
    expect(code).toContain("import { TabGroupHarness, TabNavHarness } from 'ngx-tabkit/testing';");
    expect(report).not.toContain('spec.ts');
  });

  it.each([
    ['await nav.getPanel();', 'getPanel has no counterpart'],
    ["root.querySelector('.mdc-tab-indicator');", 'do not have this class, element or id'],
    ['root.query(By.directive(MatTabGroup)).componentInstance._tabs;', 'no longer have this class'],
  ])('with %s is named', async (given, expected) => {
    const { code, report } = await carrySpec(given);
    expect([code.endsWith(given), report]).toEqual([true, expect.stringContaining(expected)]);
    expect(report).toContain('a.spec.ts:9');
  });

  it('of a use that stayed is left as it is', async () => {
    const given = "root.querySelector('.mat-mdc-tab');";
    const { code, report } = await carrySpec(given, STAYS);
    expect([code, report]).toEqual([`${HEAD}\n${given}`, expect.not.stringContaining('spec.ts')]);
  });
});
