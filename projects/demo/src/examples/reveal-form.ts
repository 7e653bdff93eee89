import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-reveal-form-example',
  imports: [TabsModule, ReactiveFormsModule],
  template: `
    <form #state="ngForm" [formGroup]="form">
      <tk-tab-group class="tk-theme" tkTabReveal>
        <div tkTabList aria-label="Booking">
          <button tkTabTrigger>Guest</button>
          <button tkTabTrigger>Contact</button>
        </div>
        <div tkTabPanel>
          <label>Name <input class="field" formControlName="name" /></label>
        </div>
        <div tkTabPanel>
          <label>Email (required) <input class="field" formControlName="email" /></label>
        </div>
      </tk-tab-group>
      <div class="row">
        <button class="button">Book</button>
        <span role="status">
          @if (state.submitted) {
            {{ form.valid ? 'Ready to book.' : 'We need your email address.' }}
          }
        </span>
      </div>
    </form>
  `,
})
export class RevealFormExample {
  protected readonly form = new FormGroup({
    name: new FormControl(''),
    email: new FormControl('', [Validators.required, Validators.email]),
  });
}
