import { ChangeDetectionStrategy, Component } from '@angular/core';

import { groups, start } from '../harness';

/** Hand-written tabs with no keyboard support. */
@Component({
  selector: 'app-root',

  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (names of groups(); track $index) {
      @let open = opened.get(list) ?? 'Tab 0';
      <div #list>
        <div role="tablist" aria-label="Tabs">
          @for (name of names; track name) {
            <button
              role="tab"
              [attr.aria-selected]="name === open"
              (click)="opened.set(list, name)"
            >
              {{ name }}
            </button>
          }
        </div>
        @for (name of names; track name) {
          <div role="tabpanel" [hidden]="name !== open">
            <h3>{{ name }}</h3>
            <p>Body of {{ name }}.</p>
          </div>
        }
      </div>
    }
  `,
})
class Page {
  protected readonly groups = groups;
  protected readonly opened = new WeakMap<Element, string>();
}

void start(Page);
