import { Component, signal } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';

/** Tabs in the layouts, and under the style rules, that apps give them. */
@Component({
  selector: 'app-looks',
  imports: [MatTabsModule],
  templateUrl: './looks.html',
  styleUrl: './looks.scss',
})
export class Looks {
  readonly index = signal(0);
  readonly names = ['First', 'Second', 'Third'];
  readonly many = [...this.names, 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];
}
