import { Component, signal } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-dynamic-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Sheets" [(selectedValue)]="selected">
      @for (sheet of sheets(); track sheet) {
        <tk-tab [label]="'Sheet ' + sheet" [value]="sheet" closable (tabClose)="remove(sheet)">
          The cells of sheet {{ sheet }}.
        </tk-tab>
      }
      <button tkTabBarEnd class="button" (click)="add()">Add</button>
    </tk-tabs>
  `,
})
export class DynamicExample {
  protected readonly sheets = signal([1, 2]);
  protected readonly selected = signal(1);

  protected add(): void {
    const sheet = Math.max(0, ...this.sheets()) + 1;
    this.sheets.update((sheets) => [...sheets, sheet]);
    this.selected.set(sheet);
  }

  protected remove(sheet: number): void {
    this.sheets.update((sheets) => sheets.filter((other) => other !== sheet));
  }
}
