import { HostAttributeToken, inject } from '@angular/core';
import { writeAttribute } from 'ngx-tabkit/private';

/** An attribute that the app may write or bind as well. Create it before the app's bindings run. */
export class SharedAttribute {
  #own: string | null;
  #written: string | null;

  constructor(
    private readonly element: HTMLElement,
    private readonly name: string,
  ) {
    this.#own = this.#written = inject(new HostAttributeToken(name), { optional: true });
    // What a server has left there would pass for the app's.
    writeAttribute(element, name, this.#own);
  }

  /** Writes what `decide` makes of the app's value. */
  update(decide: (own: string | null) => string | null): void {
    const current = this.element.getAttribute(this.name);
    if (current !== this.#written) this.#own = current;
    writeAttribute(this.element, this.name, (this.#written = decide(this.#own)));
  }
}
