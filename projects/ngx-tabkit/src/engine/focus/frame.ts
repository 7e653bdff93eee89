/** The elements around the tabs. */
export interface Frame {
  /** The group's. */
  readonly element: HTMLElement;
  readonly list: () => HTMLElement | undefined;
}
