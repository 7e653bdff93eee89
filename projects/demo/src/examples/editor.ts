import { moveItemInArray } from '@angular/cdk/drag-drop';
import { Component, signal } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';
import { TabMenu } from 'ngx-tabkit/menu';
import { type TabMove, TabReorder } from 'ngx-tabkit/reorder';

@Component({
  selector: 'app-editor-example',
  imports: [TabsModule, TabMenu, TabReorder],
  template: `
    <tk-tab-group class="tk-theme" [(selectedValue)]="open">
      <div class="tk-bar">
        <button tkTabScrollButton="start" aria-label="Earlier documents"></button>
        <div
          tkTabList
          aria-label="Documents"
          tkTabScroller
          tkTabIndicator
          tkTabReorder
          (tabReorder)="move($event)"
        >
          @for (name of names(); track name) {
            <button tkTabTrigger tkTabClosable [value]="name" (tabClose)="close(name)">
              {{ name }} <span tkTabCloseIcon></span>
            </button>
          }
        </div>
        <button tkTabScrollButton="end" aria-label="Later documents"></button>
        <tk-tab-menu />
      </div>
      @for (name of names(); track name) {
        <div tkTabPanel [value]="name">
          <ng-template tkTabContent>
            <textarea
              class="field"
              rows="5"
              [attr.aria-label]="name"
              [value]="'# ' + name"
            ></textarea>
          </ng-template>
        </div>
      }
    </tk-tab-group>
    <button class="button" (click)="create()">New document</button>
  `,
  styles: 'textarea { width: 100%; }',
})
export class EditorExample {
  private count = 40;
  protected readonly names = signal(Array.from({ length: 40 }, (_, i) => `note-${i + 1}.md`));
  protected readonly open = signal('note-1.md');

  protected create(): void {
    this.open.set(`note-${++this.count}.md`);
    this.names.update((names) => [...names, this.open()]);
  }

  protected close(name: string): void {
    this.names.update((names) => names.filter((other) => other !== name));
  }

  protected move({ from, to }: TabMove): void {
    const names = [...this.names()];
    moveItemInArray(names, from, to);
    this.names.set(names);
  }
}
