import { Component, signal } from '@angular/core';
import { StyledTabsModule, type TabItem } from 'ngx-tabkit/styled';

const chat = (label: string): TabItem => ({
  label,
  content: `No news in ${label}.`,
  closable: true,
});

@Component({
  selector: 'app-items-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Chats" [items]="chats()" (itemClose)="close($event)" />
    <button class="button" (click)="add()">New chat</button>
  `,
})
export class ItemsExample {
  protected readonly chats = signal(['Design', 'Support', 'Release'].map(chat));
  private count = 0;

  protected add(): void {
    this.chats.update((chats) => [...chats, chat(`Chat ${++this.count}`)]);
  }

  protected close(item: TabItem): void {
    this.chats.update((chats) => chats.filter((other) => other !== item));
  }
}
