import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { TabReveal, TabSameHeight } from 'ngx-tabkit';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-dialog-example',
  imports: [ReactiveFormsModule, StyledTabsModule, TabReveal, TabSameHeight],
  template: `
    <button class="button" (click)="dialog.showModal()">New customer</button>
    <dialog #dialog aria-label="New customer">
      <form #state="ngForm" [formGroup]="form" (ngSubmit)="form.valid && dialog.close()">
        <tk-tabs aria-label="Customer" tkTabSameHeight tkTabReveal>
          <tk-tab label="Name" [invalid]="state.submitted && form.controls.name.invalid">
            <label>Name (required) <input class="field" formControlName="name" /></label>
          </tk-tab>
          <tk-tab
            label="Address"
            formGroupName="address"
            [invalid]="state.submitted && form.controls.address.invalid"
          >
            <label>Street <input class="field" formControlName="street" /></label>
            <label>Postcode <input class="field" formControlName="postcode" /></label>
            <label>Town (required) <input class="field" formControlName="town" /></label>
          </tk-tab>
          <tk-tab label="Notes">
            <label
              >Notes <textarea class="field" rows="3" formControlName="notes"></textarea>
            </label>
          </tk-tab>
        </tk-tabs>
        <p role="status">{{ state.submitted && form.invalid ? 'Check the marked tabs.' : '' }}</p>
        <div class="row">
          <button class="button">Save</button>
          <button class="button" type="button" (click)="dialog.close()">Cancel</button>
        </div>
      </form>
    </dialog>
  `,
  styles: `
    dialog {
      width: 24rem;
      padding-block: 0.5rem;
      border: 1px solid #8886;
      border-radius: 0.75rem;
    }
    p {
      min-height: 1lh;
      margin: 0;
    }
  `,
})
export class DialogExample {
  protected readonly form = new FormGroup({
    name: new FormControl('', Validators.required),
    address: new FormGroup({
      street: new FormControl(''),
      postcode: new FormControl(''),
      town: new FormControl('', Validators.required),
    }),
    notes: new FormControl(''),
  });
}
