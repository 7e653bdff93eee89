import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  NgbNav,
  NgbNavContent,
  NgbNavItem,
  NgbNavLinkBase,
  NgbNavLinkButton,
  NgbNavOutlet,
} from '@ng-bootstrap/ng-bootstrap/nav';
import { groups, start } from '../harness';

/** ng-bootstrap's nav, without Bootstrap's style sheet, so as bare as the other headless pages. */
@Component({
  selector: 'app-root',
  imports: [NgbNav, NgbNavContent, NgbNavItem, NgbNavLinkBase, NgbNavLinkButton, NgbNavOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      <div>
        <div #nav="ngbNav" ngbNav aria-label="Tabs" [animation]="false">
          @for (name of names; track name) {
            <ng-container [ngbNavItem]="name"
              ><button ngbNavLink>{{ name }}</button
              ><ng-template ngbNavContent
                ><h3>{{ name }}</h3>
                <p>Body of {{ name }}.</p></ng-template
              ></ng-container
            >
          }
        </div>
        <div [ngbNavOutlet]="nav"></div>
      </div>
    }
  `,
})
class Page {
  protected readonly groups = groups;
}

void start(Page);
