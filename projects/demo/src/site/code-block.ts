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
    // An example shows its template, and has the whole file under that.
    const { textContent } = code.querySelector('details pre') ?? code;
    this.status.set(this.clipboard.copy(textContent) ? 'Copied' : 'Could not copy');
  }
}
