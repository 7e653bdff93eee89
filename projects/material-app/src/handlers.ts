import { Component, signal } from '@angular/core';
import { MatTab, MatTabChangeEvent, MatTabGroup } from '@angular/material/tabs';

@Component({
  selector: 'app-handlers',
  imports: [MatTab, MatTabGroup],
  template: `
    <mat-tab-group
      [selectedIndex]="index()"
      (selectedIndexChange)="record('index ' + $event)"
      (selectedTabChange)="changed($event)"
    >
      @for (name of names(); track name) {
        <mat-tab [label]="name">About {{ name }}</mat-tab>
      }
    </mat-tab-group>
    <button (click)="index.set(2)">Bind the third</button>
    <button (click)="insert()">Insert</button>
    <ol>
      @for (call of calls(); track $index) {
        <li>{{ call }}</li>
      }
    </ol>
  `,
})
export class Handlers {
  readonly names = signal(['Ash', 'Birch', 'Cedar']);
  readonly index = signal(1);
  readonly calls = signal<string[]>([]);

  insert(): void {
    this.names.update((names) => ['Alder', ...names]);
  }

  changed(event: MatTabChangeEvent): void {
    this.record(`tab ${event.index} ${event.tab.textLabel}`);
  }

  record(call: string): void {
    this.calls.update((calls) => [...calls, call]);
  }
}
