import { AsyncPipe } from '@angular/common';
import { Component, ViewChild } from '@angular/core';
import { MatTabGroup, MatTabsModule as Tabs } from '@angular/material/tabs';
import { Subject } from 'rxjs';

@Component({
  selector: 'app-indexes',
  imports: [AsyncPipe, Tabs],
  templateUrl: './indexes.html',
})
export class Indexes {
  @ViewChild('steps') steps!: MatTabGroup;
  readonly later = new Subject<number>();
  optional?: number;
  missing = -1;
  bound = 0;
  read = '';

  next(): void {
    this.steps.selectedIndex = (this.steps.selectedIndex ?? 0) + 1;
  }

  readIndex(): void {
    this.read = `${this.steps.selectedIndex}`;
  }
}
