import { Component, signal } from '@angular/core';
import { TabSlide, TabSwipe } from 'ngx-tabkit/motion';
import { StyledTabsModule } from 'ngx-tabkit/styled';

const FOLDERS = [
  {
    name: 'Inbox',
    icon: 'M3 5h18v14H3zM3 13h5l2 3h4l2-3h5',
    subjects: ['Your parcel is on its way', 'Lunch on Friday?', 'The invoice for March'],
  },
  {
    name: 'Starred',
    icon: 'm12 3 2.8 6 6.2.8-4.6 4.3 1.2 6.4-5.6-3.2-5.6 3.2 1.2-6.4L3 9.8 9.2 9z',
    subjects: ['Train tickets', 'The door code'],
  },
  {
    name: 'Drafts',
    icon: 'm4 20 1-5L16 4l4 4L9 19zM13 7l4 4',
    subjects: ['Notes from the workshop'],
  },
  {
    name: 'Sent',
    icon: 'M21 3 3 10l7 4 4 7zM10 14 21 3',
    subjects: ['Re: Lunch on Friday?', 'Photos from the trip', 'A question about my order'],
  },
  {
    name: 'Archive',
    icon: 'M3 4h18v5H3zM5 9v11h14V9M10 13h4',
    subjects: Array.from({ length: 12 }, (_, index) => `Newsletter no. ${12 - index}`),
  },
];

@Component({
  selector: 'app-mobile-example',
  imports: [StyledTabsModule, TabSlide, TabSwipe],
  template: `
    <tk-tabs aria-label="Mail" bar="end" align="stretch" overflow="auto" fill tkTabSwipe tkTabSlide>
      @for (folder of folders; track folder.name) {
        <tk-tab [badge]="unreadOf(folder.subjects) || null">
          <ng-template tkTabLabel>
            <svg aria-hidden="true" viewBox="0 0 24 24"><path [attr.d]="folder.icon" /></svg>
            {{ folder.name }}
          </ng-template>
          @for (subject of folder.subjects; track subject) {
            <button [class.unread]="unread().includes(subject)" (click)="read(subject)">
              {{ subject }}
            </button>
          }
        </tk-tab>
      }
    </tk-tabs>
  `,
  styles: `
    tk-tabs {
      --tk-tab-direction: column;
      --tk-panel-padding: 0 1rem;
      max-width: 360px;
      height: 22rem;
      overflow: clip;
      border: 1px solid #8886;
      border-radius: 1rem;
    }
    svg {
      width: 1.5rem;
      height: 1.5rem;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linejoin: round;
    }
    button {
      display: block;
      width: 100%;
      padding: 0.9rem 0;
      border: 0;
      border-bottom: 1px solid #8884;
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
    }
    .unread {
      font-weight: 700;
    }
  `,
})
export class MobileExample {
  protected readonly folders = FOLDERS;
  protected readonly unread = signal([...FOLDERS[0].subjects, ...FOLDERS[4].subjects]);

  protected unreadOf(subjects: string[]): number {
    return subjects.filter((subject) => this.unread().includes(subject)).length;
  }

  protected read(subject: string): void {
    this.unread.update((all) => all.filter((other) => other !== subject));
  }
}
