interface Member {
  readonly element: HTMLElement;
  readonly order: number;
}

/** The `tk-tab`s of one `tk-tabs`, wherever they were declared. */
export class TabRoster<M extends Member> {
  /** In the order of their triggers. */
  tabs: readonly M[] = [];

  #inDocument: readonly M[] = [];
  readonly #byElement = new Map<Element, M>();
  #isStale = true;

  /** @param onStale Must lead to an `update`: a tab in a wrapper can change while `tk-tabs` is not being checked. */
  constructor(
    private readonly host: HTMLElement,
    private readonly onStale: () => void,
  ) {}

  add(tab: M): void {
    this.#byElement.set(tab.element, tab);
    this.invalidate();
  }

  delete(tab: M): void {
    this.#byElement.delete(tab.element);
    this.invalidate();
  }

  invalidate(): void {
    this.#isStale = true;
    this.onStale();
  }

  /** Brings `tabs` up to date, and returns whether the triggers need to be rendered again. */
  update(): boolean {
    if (!this.#isStale && this.#inDocument.every(followsPrevious)) return false;
    this.#isStale = false;
    // A tab that a selector cannot reach, as in a shadow root, comes last.
    const elements = new Set([...this.host.querySelectorAll('tk-tab'), ...this.#byElement.keys()]);
    this.#inDocument = [...elements].flatMap((element) => this.#byElement.get(element) ?? []);
    this.tabs = [...this.#inDocument].sort((a, b) => (a.order === b.order ? 0 : a.order - b.order));
    return true;
  }

  /** Takes a list with an entry for each `tk-tab` in the document, and puts it in the order of the triggers. */
  inTriggerOrder<V>(list: readonly V[]): readonly V[] {
    if (this.tabs.every((tab, index) => tab === this.#inDocument[index])) return list;
    const positions = new Map(this.#inDocument.map((tab, position) => [tab, position]));
    return list.map((_, index) => list[positions.get(this.tabs[index]) ?? index]);
  }
}

function followsPrevious({ element }: Member, index: number, tabs: readonly Member[]): boolean {
  const position = tabs[index - 1]?.element.compareDocumentPosition(element) ?? 0;
  return !(position & element.DOCUMENT_POSITION_PRECEDING);
}
