import { Changes } from './source/changes';
import type { SourceText, Span } from './source/files';
import type { Component, Workspace } from './source/workspace';
import type { Markup } from './template/markup';
import type { Template } from './template/template';

/** Thrown to leave a use on Material. Its message says why. */
export class Stay extends Error {}

export function stay(reason: string): never {
  throw new Stay(reason);
}

export interface Note {
  readonly kind: 'name' | 'difference';
  readonly place: string;
  readonly text: string;
}

/** What is to become of one use: a group or a nav bar. */
export class Plan {
  readonly changes = new Changes();
  readonly notes: Note[] = [];
  /** What it shares with other uses, such as a handler. Those that share something move together. */
  readonly ties = new Set<object>();
  /** The elements of Material's that are gone once it has moved. */
  readonly elements = new Set<Markup>();
  stays: string | undefined;

  private readonly additions: (() => void)[] = [];

  constructor(
    readonly template: Template,
    readonly element: Markup,
  ) {}

  get isGroup(): boolean {
    return this.element.name === 'mat-tab-group';
  }

  /** Edits the template. */
  replace(span: Span, text: string): void {
    const { file, quote } = this.template;
    // In an inline template, the quote around it must not end it.
    const safe = quote ? text.replace(new RegExp(`(?<!\\\\)${quote}`, 'g'), `\\${quote}`) : text;
    this.changes.replace(file, span, safe);
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** Inserts in `finish`, after any other edit at that place, and where no `take` carries it off. */
  append(at: number, text: string, file?: SourceText): void {
    this.additions.push(() => (file ? this.changes.insert(file, at, text) : this.insert(at, text)));
  }

  finish(): void {
    for (const add of this.additions.splice(0)) add();
    if (this.changes.losesAnEdit()) stay('its expressions are too entangled to rewrite');
  }

  /** A span's text with the edits so far, to be written somewhere else. */
  take(span: Span): string {
    return this.changes.take(this.template.file, span);
  }

  note(text: string, { start }: Span = this.element, kind: Note['kind'] = 'difference'): void {
    this.notes.push({ kind, text, place: this.template.file.placeOf(start) });
  }
}

/** What every step of a conversion works with. */
export interface Job {
  readonly workspace: Workspace;
  readonly component: Component;
  readonly plan: Plan;
}
