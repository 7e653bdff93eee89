import { Dialog, DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { moveItemInArray } from '@angular/cdk/drag-drop';
import { Component, inject, signal } from '@angular/core';
import { TabMenu } from 'ngx-tabkit/menu';
import { type TabMove, TabReorder } from 'ngx-tabkit/reorder';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-workbench-example',
  imports: [StyledTabsModule, TabMenu, TabReorder],
  template: `
    <div class="strip"><b>orchard-shop</b> main</div>
    <tk-tabs
      aria-label="Open files"
      fill
      size="small"
      overflow="scroll"
      tkTabReorder
      [(selectedValue)]="open"
      (tabReorder)="move($event)"
    >
      @for (file of files(); track file) {
        <tk-tab closable [label]="file.name" [value]="file.name" (tabClose)="close(file)">
          <textarea
            #editor
            dir="ltr"
            wrap="off"
            spellcheck="false"
            placeholder="Start typing"
            [attr.aria-label]="'Text of ' + file.name"
            [value]="file.text"
            (input)="file.draft = editor.value"
          ></textarea>
        </tk-tab>
      }
      <tk-tab-menu />
      <button tkTabBarEnd type="button" class="button" (click)="create()">New</button>
    </tk-tabs>
    @if (files().length === 0) {
      <p>No file is open. Press New to start one.</p>
    }
    <div class="strip">
      <span dir="ltr">{{ files().length }} open</span> Drag a tab to move it
    </div>
  `,
  styles: `
    :host {
      position: relative;
      display: flex;
      flex-direction: column;
      height: 26rem; /* 100dvh, in an app of its own */
      overflow: hidden;
      border: 1px solid var(--line);
      border-radius: 0.5rem;
      --tk-panel-padding: 0;
      --tk-radius: 0px;
    }
    .strip {
      display: flex;
      justify-content: space-between;
      padding: 0.4rem 0.75rem;
      background: var(--raised);
      color: var(--muted);
      font-size: 0.8rem;
    }
    button {
      margin: 0.25rem;
      padding: 0.1rem 0.6rem;
    }
    textarea {
      display: block;
      width: 100%;
      height: 100%;
      padding: 0.75rem;
      border: 0;
      outline-offset: -2px;
      background: none;
      color: inherit;
      font: 0.85rem/1.6 monospace;
      resize: none;
    }
    p {
      position: absolute;
      inset: 45% 1rem auto;
      color: var(--muted);
      text-align: center;
    }
  `,
})
export class WorkbenchExample {
  private readonly dialog = inject(Dialog);
  private created = 0;
  protected readonly files = signal(FILES.map((file) => ({ ...file })));
  protected readonly open = signal(FILES[0].name);

  protected create(): void {
    const name = `untitled-${++this.created}`;
    this.files.update((files) => [...files, { name, text: '' }]);
    this.open.set(name);
  }

  protected close(file: SourceFile): void {
    if ((file.draft ?? file.text) === file.text) return this.remove(file);
    this.dialog
      .open<boolean>(CloseFileDialog, {
        role: 'alertdialog',
        ariaLabel: 'Unsaved changes',
        data: file.name,
      })
      .closed.subscribe((discard) => discard && this.remove(file));
  }

  private remove(file: SourceFile): void {
    this.files.update((files) => files.filter((other) => other !== file));
  }

  protected move({ from, to }: TabMove): void {
    const files = [...this.files()];
    moveItemInArray(files, from, to);
    this.files.set(files);
  }
}

@Component({
  selector: 'app-close-file-dialog',
  host: { class: 'dialog' },
  template: `
    <p>{{ name }} has changes that are not saved.</p>
    <div class="row">
      <button class="button" (click)="dialog.close(false)">Keep editing</button>
      <button class="button" (click)="dialog.close(true)">Discard</button>
    </div>
  `,
})
class CloseFileDialog {
  protected readonly name = inject<string>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<boolean>>(DialogRef);
}

interface SourceFile {
  name: string;
  text: string;
  /** What the editor holds, once the user has typed. */
  draft?: string;
}

const CART = `import { PRICES } from './prices';

export interface Line {
  fruit: keyof typeof PRICES;
  kilos: number;
}

/** In cents. Delivery is free from 30 euros. */
export function total(lines: Line[]): number {
  const goods = lines.reduce((sum, line) => sum + PRICES[line.fruit] * line.kilos, 0);
  return goods < 3000 ? goods + 490 : goods;
}
`;

const FILES: SourceFile[] = [
  { name: 'cart.ts', text: CART },
  { name: 'prices.ts', text: 'export const PRICES = { apple: 240, pear: 290, plum: 380 };\n' },
  { name: 'cart.css', text: '.total {\n  font-weight: 600;\n}\n' },
  { name: 'README.md', text: '# Orchard shop\n\nFruit by the kilo, picked to order.\n' },
  {
    name: 'orders.log',
    text: Array.from({ length: 80 }, (_, i) => `Order ${1041 + i} was paid`).join('\n'),
  },
];
