/** The elements around the tabs. */
export interface Frame {
  /** The group's. */
  readonly element: HTMLElement;
  list(): HTMLElement | undefined;
}
