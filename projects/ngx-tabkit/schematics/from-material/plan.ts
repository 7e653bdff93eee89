import { Changes } from './source/changes';
import type { SourceText, Span } from './source/files';
import type { Component, Workspace } from './source/workspace';
import type { Markup } from './template/markup';
import type { Template } from './template/template';

/** Something that a person has to look at. Notes with the same text are printed once. */
export interface Note {
  /** `path:line`. */
  readonly place: string;
  /** What goes wrong and what to do, in full sentences. */
  readonly text: string;
}

/** Ends a step that cannot keep the behaviour. Its message says why. */
class Stay extends Error {
  constructor(
    text: string,
    readonly place?: string,
  ) {
    super(text);
  }
}

export function stay(text: string, place?: string): never {
  throw new Stay(text, place);
}

/** What is to become of one use: a group or a nav bar. */
export class Plan {
  readonly changes = new Changes();
  readonly notes: Note[] = [];
  /** Why it stays on Material. Without any, it moves. */
  readonly reasons: Note[] = [];
  /** What it shares with other uses, such as a handler. Those that share something move together. */
  readonly ties = new Set<object>();
  /** The elements of Material's that are gone once it has moved. */
  readonly elements = new Set<Markup>();

  readonly #additions: (() => void)[] = [];

  constructor(
    readonly template: Template,
    readonly element: Markup,
  ) {}

  get isGroup(): boolean {
    return this.element.name === 'mat-tab-group';
  }

  get stays(): boolean {
    return this.reasons.length > 0;
  }

  get place(): string {
    return this.placeOf(this.element);
  }

  /** The place of a span of the template. */
  placeOf({ start }: Span): string {
    return this.template.file.placeOf(start);
  }

  /** Leaves the use on Material, and goes on, so that one run finds all its reasons. */
  refuse(text: string, place = this.place): void {
    const isKnown = this.reasons.some((one) => one.text === text && one.place === place);
    if (!isKnown) this.reasons.push({ text, place });
  }

  /** Runs a step. If that calls `stay`, or fails, the other steps still run. */
  attempt<R>(step: () => R): R | undefined {
    try {
      return step();
    } catch (error) {
      if (error instanceof Stay) {
        this.refuse(error.message, error.place);
      } else {
        this.refuse(`The command failed here (${error}). Please report that, and migrate by hand.`);
      }
      return undefined;
    }
  }

  each<I>(items: Iterable<I>, step: (item: I) => void): void {
    for (const item of items) this.attempt(() => step(item));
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
    this.#additions.push(() =>
      file ? this.changes.insert(file, at, text) : this.insert(at, text),
    );
  }

  finish(): void {
    for (const add of this.#additions.splice(0)) add();
    if (!this.stays && this.changes.losesAnEdit()) {
      this.refuse(
        'One expression would need two edits at once. Move it into a method of the component.',
      );
    }
  }

  /** A span's text with the edits so far, to be written somewhere else. */
  take(span: Span): string {
    return this.changes.take(this.template.file, span);
  }

  /** The same for an expression, after which more is to be written. */
  takeExpression(span: Span): string {
    const text = this.take(span);
    if (text.replace(/(['"`]).*?\1/gs, '').includes('//')) {
      stay(
        'A binding has a // comment, which would swallow what is added after it. Remove the comment.',
        this.placeOf(span),
      );
    }
    return text;
  }

  note(text: string, span: Span = this.element): void {
    this.notes.push({ text, place: this.placeOf(span) });
  }
}

/** What every step of a conversion works with. */
export interface Job {
  readonly workspace: Workspace;
  readonly component: Component;
  readonly plan: Plan;
}
