// Copied into fresh apps by scripts/check-package.ts, which has the command move it.
import { Component } from '@angular/core';
import { type MatTabChangeEvent, MatTabsModule } from '@angular/material/tabs';

@Component({
  selector: 'app-on-material',
  imports: [MatTabsModule],
  template: `
    <h2 id="drinks">Drinks</h2>
    <mat-tab-group
      dynamicHeight
      [aria-labelledby]="title"
      (selectedTabChange)="choose($event)"
      mat-stretch-tabs="false"
    >
      <mat-tab label="Tea">Green</mat-tab>
      <mat-tab label="Coffee">Black</mat-tab>
    </mat-tab-group>
    <p>Ordered: {{ order }}</p>
  `,
})
export class OnMaterial {
  protected readonly title = 'drinks';
  protected order = '';

  protected choose({ index }: MatTabChangeEvent): void {
    this.order = `number ${index}`;
  }
}
