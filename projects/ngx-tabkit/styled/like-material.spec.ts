// What apps get from Material's tabs without asking for it, and so expect of variant="material".
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ContentChildren,
  inject,
  TemplateRef,
  ViewChild,
  AfterContentInit,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatTabsModule } from '@angular/material/tabs';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({ selector: 'app-tab', template: '<ng-template><ng-content /></ng-template>' })
class AppTab {
  @ViewChild(TemplateRef) template;
}

describe.each([
  ['mat-tab-group', 'mat-tab'],
  ['tk-tabs', 'tk-tab'],
])('an OnPush wrapper around %s', (group, tab) => {
  const template = `<${group} variant="material" aria-label="Animals">
      @for (one of tabs; track $index) {
        <${tab} label="A"><ng-container [ngTemplateOutlet]="one.template" /></${tab}>
      }
    </${group}>`;

  @Component({
    selector: 'app-tabs',
    imports: [MatTabsModule, NgTemplateOutlet, StyledTabsModule],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template,
  })
  class AppTabs implements AfterContentInit {
    @ContentChildren(AppTab) tabs;
    view = inject(ChangeDetectorRef);

    ngAfterContentInit() {
      this.view.detectChanges();
    }
  }

  @Component({
    imports: [AppTab, AppTabs],
    template: '<app-tabs><app-tab>Tom</app-tab><app-tab>Rex</app-tab></app-tabs>',
  })
  class App {}

  it("is checked once more, and so shows a child's template that was not there at first", async () => {
    TestBed.configureTestingModule({
      providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
    });
    const fixture = TestBed.createComponent(App);
    fixture.autoDetectChanges();
    await new Promise((done) => setTimeout(done));
    await fixture.whenStable();
    expect(fixture.nativeElement.querySelector('[role="tabpanel"]').textContent.trim()).toBe('Tom');
  });
});
