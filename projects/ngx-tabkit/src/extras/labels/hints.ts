import { SharedAttribute, writeAttribute } from 'ngx-tabkit/private';

interface Hints {
  invalid?: string;
  close?: string;
  move?: string;
  /** Every hint so far. After hydration, what looks like the app's own description has the server's in it. */
  readonly said: Set<string>;
  readonly description: SharedAttribute;
  /** Holds the hints for an element that has `aria-describedby`, which outranks `aria-description`. */
  note?: HTMLElement;
}

const hintsOf = /* @__PURE__ */ new WeakMap<Element, Hints>();
let notes = 0;

/**
 * Puts a hint in a trigger's accessible description, after the app's own. Call it after each check,
 * in which the app may have written its own again. A server adds no element, which hydration would
 * not know.
 */
export function setHint(
  trigger: HTMLElement,
  kind: 'invalid' | 'close' | 'move',
  text: string,
  isBrowser: boolean,
): void {
  if (!text && !hintsOf.has(trigger)) return;
  const hints = hintsOf.get(trigger) ?? {
    said: new Set<string>(),
    description: new SharedAttribute(trigger, 'aria-description'),
  };
  hintsOf.set(trigger, hints);
  hints[kind] = text;
  hints.said.add(text);
  const all = join(hints.invalid, hints.close, hints.move);

  hints.description.update((found) => {
    const own =
      [...hints.said].reduce((rest, hint) => rest.replace(hint, ''), found ?? '').trim() || null;
    return all ? join(own ?? trigger.getAttribute('title') ?? '', all) : own;
  });
  if (isBrowser) describeByNote(trigger, hints, all);
}

function describeByNote(trigger: HTMLElement, hints: Hints, text: string): void {
  const ids = trigger.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
  const own = join(...ids.filter((id) => id !== hints.note?.id));
  if (own && text) {
    const note = (hints.note ??= createNote(trigger));
    if (note.textContent !== text) note.textContent = text;
    if (note.parentNode !== trigger) trigger.append(note);
    writeAttribute(trigger, 'aria-describedby', join(own, note.id));
  } else if (hints.note?.parentNode) {
    hints.note.remove();
    writeAttribute(trigger, 'aria-describedby', own || null);
  }
}

function createNote({ ownerDocument }: HTMLElement): HTMLElement {
  const note = ownerDocument.createElement('span');
  note.id = `tk-hint-${notes++}`;
  note.style.display = 'none';
  note.setAttribute('aria-hidden', 'true');
  return note;
}

function join(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join(' ');
}
