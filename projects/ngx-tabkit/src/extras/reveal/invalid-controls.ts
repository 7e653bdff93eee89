import { directiveOn } from './directive-on';

/** What we need of the signal forms' `FormField` directive. */
interface FormField {
  state(): { invalid(): boolean; dirty(): boolean };
  registerAsBinding(): void;
}

interface InvalidControl {
  readonly element: Element;
  readonly isDirty: boolean;
}

/** The invalid controls and groups of an Angular form, in document order. */
export function invalidControls(form: HTMLFormElement): InvalidControl[] {
  return Array.from(form.querySelectorAll('*')).flatMap((element) => {
    if (element.matches('.ng-invalid')) return { element, isDirty: element.matches('.ng-dirty') };
    // A signal form sets no classes, and most of its rules leave no trace on the element.
    const state = directiveOn<FormField>(element, 'registerAsBinding')?.state();
    return state?.invalid() ? { element, isDirty: state.dirty() } : [];
  });
}
