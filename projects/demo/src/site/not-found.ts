import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { GROUPS } from '../generated/navigation';

@Component({
  selector: 'app-not-found',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Page not found</h1>
    <p>No page has this address. Use Search at the top, or go on with one of these:</p>
    <ul>
      @for (link of links; track link) {
        <li>
          <a routerLink="/{{ link.path }}">{{ link.label }}</a>
        </li>
      }
    </ul>
  `,
})
export class NotFound {
  protected readonly links = GROUPS[0].links;
}
