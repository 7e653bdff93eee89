import { Dialog, DialogRef } from '@angular/cdk/dialog';
import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { type TabGuard, TabsModule } from 'ngx-tabkit';
import { tap } from 'rxjs';

@Component({
  selector: 'app-guard-example',
  imports: [TabsModule, FormsModule],
  template: `
    <tk-tab-group class="tk-theme" [canChange]="confirmLeave">
      <div tkTabList aria-label="Project">
        <button tkTabTrigger>Details</button>
        <button tkTabTrigger>Members</button>
      </div>
      <div tkTabPanel>
        <label>Project name <input class="field" [(ngModel)]="draft" /></label>
        <button class="button" (click)="saved = draft()">Save</button>
      </div>
      <div tkTabPanel>Four people can edit this project.</div>
    </tk-tab-group>
  `,
})
export class GuardExample {
  protected saved = 'Harbour bridge';
  protected readonly draft = signal(this.saved);
  private readonly dialog = inject(Dialog);

  protected readonly confirmLeave: TabGuard = () =>
    this.draft() === this.saved ||
    this.dialog
      .open<boolean>(DiscardDialog, { role: 'alertdialog', ariaLabel: 'Unsaved edits' })
      .closed.pipe(tap((discard) => discard && this.draft.set(this.saved)));
}

@Component({
  selector: 'app-discard-dialog',
  host: { class: 'dialog' },
  template: `
    <p>The name has edits that are not saved.</p>
    <div class="row">
      <button class="button" (click)="dialog.close(false)">Keep editing</button>
      <button class="button" (click)="dialog.close(true)">Discard</button>
    </div>
  `,
})
class DiscardDialog {
  protected readonly dialog = inject<DialogRef<boolean>>(DialogRef);
}
