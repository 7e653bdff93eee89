import { Component } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';

/** The first group must stay on Material, beside one that moves. */
@Component({
  selector: 'app-stays',
  imports: [MatTabsModule],
  host: { class: 'pair' },
  template: `
    <mat-tab-group (focusChange)="focused = $event.index">
      <mat-tab label="Tea">Green</mat-tab>
      <mat-tab label="Coffee">Black</mat-tab>
    </mat-tab-group>
    <p data-testid="focused">{{ focused }}</p>
    <mat-tab-group>
      <mat-tab label="Bread">Rye</mat-tab>
      <mat-tab label="Cake">Lemon</mat-tab>
    </mat-tab-group>
  `,
})
export class Stays {
  focused = 0;
}
