/** Tells which tab a drag has moved, once the app has put it in its new place. */
export class DropWatch {
  #dragged: HTMLElement | undefined;
  #before: readonly HTMLElement[] = [];

  /** To be called at each measure. Returns a moved tab once. */
  moved(list: HTMLElement, tabs: readonly HTMLElement[]): HTMLElement | undefined {
    const dragged = this.#dragged;
    const before = this.#before;
    this.#before = tabs;
    if (list.hasAttribute('data-dragging')) {
      this.#dragged = tabs.find((tab) => tab.hasAttribute('data-dragging'));
    } else if (dragged && tabs !== before) {
      this.#dragged = undefined;
      if (tabs.length === before.length && tabs[before.indexOf(dragged)] !== dragged) {
        return dragged;
      }
    }
    return undefined;
  }
}
