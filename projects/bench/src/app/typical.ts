import { Dialog } from '@angular/cdk/dialog';
import { CdkListbox, CdkOption } from '@angular/cdk/listbox';
import { type ApplicationConfig, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-settings',
  imports: [CdkListbox, CdkOption, ReactiveFormsModule, RouterLink, RouterOutlet],
  template: `
    <a routerLink="/">Home</a>
    <form [formGroup]="form" (ngSubmit)="dialog.open(saved)">
      <input formControlName="name" aria-label="Name" />
      <ul cdkListbox formControlName="sizes" aria-label="Sizes">
        @for (size of ['S', 'M', 'L']; track size) {
          <li [cdkOption]="size">{{ size }}</li>
        }
      </ul>
      @if (form.valid) {
        <button>Save</button>
      }
    </form>
    <ng-template #saved>Saved.</ng-template>
    <router-outlet />
  `,
})
class Settings {
  protected readonly dialog = inject(Dialog);
  protected readonly form = new FormGroup({
    name: new FormControl('', Validators.required),
    sizes: new FormControl(['M']),
  });
}

/** An app that has the router, reactive forms, and the CDK's dialog and listbox. */
export const appProviders: ApplicationConfig['providers'] = [
  provideRouter([{ path: '**', component: Settings }]),
];
