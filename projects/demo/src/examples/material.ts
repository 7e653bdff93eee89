import { Component } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-material-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs aria-label="Trip" align="stretch">
      <tk-tab label="Flights">Lisbon to Oslo, on Friday at 9:40.</tk-tab>
      <tk-tab label="Hotels">Three nights by the harbour.</tk-tab>
      <tk-tab label="Cars">You have booked no car.</tk-tab>
    </tk-tabs>
  `,
  styles: `
    tk-tabs {
      --tk-accent: var(--mat-sys-primary);
      --tk-color: var(--mat-sys-on-surface-variant);
      --tk-border-color: var(--mat-sys-outline-variant);
      --tk-font-size: var(--mat-sys-title-small-size);
      --tk-font-weight: var(--mat-sys-title-small-weight);
      --tk-tab-height: 3rem;
      --tk-radius: 0px;
      --tk-panel-padding: 1.5rem 1rem;
      background: var(--mat-sys-surface);
      color: var(--mat-sys-on-surface);
      font-family: var(--mat-sys-title-small-font);
    }
    tk-tab {
      font: var(--mat-sys-body-medium);
    }

    /* A stand-in for your Material theme, which defines these. Leave it out. */
    :host {
      --mat-sys-primary: light-dark(#006a6a, #00dddd);
      --mat-sys-surface: light-dark(#f1f7f6, #1c2020);
      --mat-sys-on-surface: light-dark(#191c1c, #e0e3e2);
      --mat-sys-on-surface-variant: light-dark(#3f4948, #bec9c8);
      --mat-sys-outline-variant: light-dark(#bec9c8, #3f4948);
      --mat-sys-title-small-font: Roboto, sans-serif;
      --mat-sys-title-small-size: 0.875rem;
      --mat-sys-title-small-weight: 500;
      --mat-sys-body-medium: 400 0.875rem / 1.25rem Roboto, sans-serif;
    }
  `,
})
export class MaterialExample {}
