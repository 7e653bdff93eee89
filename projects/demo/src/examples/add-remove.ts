import { Component, signal } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-add-remove-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="tk-theme" [(selectedValue)]="open">
      <div tkTabList aria-label="Trip">
        @for (day of days(); track day) {
          <button tkTabTrigger [value]="day">Day {{ day }}</button>
        }
      </div>
      @for (day of days(); track day) {
        <div tkTabPanel [value]="day">
          <label>Plans for day {{ day }} <input class="field" /></label>
          <button class="button" (click)="remove(day)">Remove day {{ day }}</button>
        </div>
      }
    </tk-tab-group>
    <div class="row">
      <button class="button" (click)="add()">Add a day</button>
      <button class="button" (click)="reverse()">Reverse</button>
    </div>
  `,
})
export class AddRemoveExample {
  protected readonly days = signal([1, 2, 3]);
  protected readonly open = signal(1);

  protected add(): void {
    const day = Math.max(0, ...this.days()) + 1;
    this.days.update((days) => [...days, day]);
    this.open.set(day);
  }

  protected remove(day: number): void {
    this.days.update((days) => days.filter((other) => other !== day));
  }

  protected reverse(): void {
    this.days.update((days) => [...days].reverse());
  }
}
