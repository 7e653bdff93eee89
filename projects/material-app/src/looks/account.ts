import { Component, signal } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';

/** Compact green tabs. The README shows this page before and after the migration. */
@Component({
  selector: 'app-account',
  imports: [MatTabsModule],
  template: `
    <h2>Account</h2>
    <mat-tab-group mat-stretch-tabs="false" [(selectedIndex)]="index">
      <mat-tab label="Profile">Your name and address.</mat-tab>
      <mat-tab label="Billing">The next invoice is due in May.</mat-tab>
      <mat-tab label="Security">Passkeys and sessions.</mat-tab>
      <mat-tab label="Team" disabled />
    </mat-tab-group>
    <button type="button" (click)="index.set(1)">Switch</button>
  `,
  styles: `
    :host {
      display: block;
      width: 340px;
    }
    :host ::ng-deep {
      .mat-mdc-tab.mdc-tab {
        min-width: 0;
        height: 36px;
        padding: 0 14px;
      }
      .mdc-tab--active .mdc-tab__text-label {
        color: #1b7a3d !important;
      }
      .mat-mdc-tab .mdc-tab-indicator__content--underline {
        border-color: #1b7a3d !important;
      }
      .mat-mdc-tab-body-content {
        padding: 16px 14px;
      }
    }
  `,
})
export class Account {
  readonly index = signal(0);
}
