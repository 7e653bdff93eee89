import { writeAttribute } from 'ngx-tabkit/private';

interface Hints {
  close?: string;
  move?: string;
  /** The app's `aria-description`, and what stands there in its place. */
  own: string | null;
  written: string | null;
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
  kind: 'close' | 'move',
  text: string,
  isBrowser: boolean,
): void {
  if (!text && !hintsOf.has(trigger)) return;
  const hints = hintsOf.get(trigger) ?? { own: null, written: null };
  hintsOf.set(trigger, hints);
  hints[kind] = text;
  const all = join(hints.close, hints.move);

  const current = trigger.getAttribute('aria-description');
  if (current !== hints.written) hints.own = current;
  // After hydration, what looks like the app's own has the server's hint in it.
  if (text && hints.own?.includes(text)) hints.own = hints.own.replace(text, '').trim() || null;
  hints.written = all ? join(hints.own ?? trigger.getAttribute('title') ?? '', all) : hints.own;
  writeAttribute(trigger, 'aria-description', hints.written);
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
