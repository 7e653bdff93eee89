import { Component, Directive, ElementRef, inject } from '@angular/core';
import { injectTabScroller, TabGroupDirective, TabScroller } from 'ngx-tabkit';
import { TabNavModule } from 'ngx-tabkit/nav';
import { By } from '@angular/platform-browser';
import { renderApp } from '../../../test/render';

@Component({
  selector: 'app-tabs',
  template: '<ng-content />',
  providers: [{ provide: TabGroupDirective, useExisting: OwnTabs }],
})
class OwnTabs extends TabGroupDirective {}

@Directive({ selector: '[appControl]' })
class Control {
  scroller = injectTabScroller(inject(ElementRef).nativeElement);
}

const INNER = `<app-tabs>
  <div tkTabList tkTabScroller aria-label="Inner"><button tkTabTrigger>One</button></div>
  <div tkTabPanel></div>
  <i appControl></i>
</app-tabs>`;

it.each([
  ['alone', INNER],
  ['in a link bar', `<tk-tab-nav aria-label="Links"><div tkTabBarEnd>${INNER}</div></tk-tab-nav>`],
  [
    'in another group',
    `<div tkTabGroup>
      <div tkTabPanel>${INNER}</div>
      <div tkTabList tkTabScroller aria-label="Outer"><button tkTabTrigger>Outer</button></div>
    </div>`,
  ],
])("serves an app's subclass of the group, %s", async (_, template) => {
  const { fixture } = await renderApp(template, {}, { imports: [OwnTabs, Control, TabNavModule] });
  const get = (selector, type) => fixture.debugElement.query(By.css(selector)).injector.get(type);
  const control = get('[appControl]', Control) as Control;
  expect(control.scroller()).toBe(get('[aria-label="Inner"]', TabScroller));
});
