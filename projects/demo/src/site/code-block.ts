import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';

/** Highlighted source with a copy button. */
@Component({
  selector: 'app-code-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="bar">
      <span>{{ name() }}</span>
      <span role="status">{{ status() }}</span>
      <button type="button" class="button" (click)="copy(code)" (blur)="status.set('')">
        Copy
      </button>
    </div>
    <div #code class="code"><ng-content /></div>
  `,
})
export class CodeBlock {
  readonly name = input('');
  protected readonly status = signal('');
  private readonly clipboard = inject(Clipboard);

  protected copy(code: HTMLElement): void {
    this.status.set(this.clipboard.copy(code.textContent) ? 'Copied' : 'Could not copy');
  }
}
