import { ancestorsOf, holds } from 'ngx-tabkit/private';

/** After these, something may have come to rest in another place. `load` is for style sheets. */
const EVENTS = ['transitionend', 'transitioncancel', 'animationend', 'animationcancel', 'load'];

/** Notices whatever may move or resize the tabs of a list. Create it outside Angular's zone. */
export class LayoutWatch {
  private readonly sizes: ResizeObserver;
  private readonly changes: MutationObserver;
  private readonly listeners = new AbortController();
  private sized = new Set<Element>();
  private tabs: readonly Element[] = [];
  private ancestors: readonly Element[] = [];
  private hasNewChildren = true;

  /**
   * @param soon Asks for a measure before the next paint.
   * @param inNextFrame Asks for one later: a measure may resize the list, which is an error while
   * the browser reports sizes.
   */
  constructor(
    private readonly list: HTMLElement,
    soon: () => void,
    inNextFrame: () => void,
  ) {
    this.sizes = new ResizeObserver(inNextFrame);
    this.changes = new MutationObserver((records) => {
      this.note(records);
      soon();
    });

    const onEvent = ({ target }: Event): void => {
      const node = target as Element;
      if (holds(list, node) || holds(node, list) || node.localName === 'link') inNextFrame();
    };
    const options = { capture: true, signal: this.listeners.signal };
    // On the list too, since these events do not leave a shadow root.
    for (const place of [list, list.ownerDocument]) {
      for (const type of EVENTS) place.addEventListener(type, onEvent, options);
    }
  }

  /** Called after each measure: forgets what that wrote, and follows the elements there are now. */
  update(tabs: readonly Element[]): void {
    const { list, changes } = this;
    this.note(changes.takeRecords());
    const ancestors = ancestorsOf(list);
    const hasMoved = ancestors.some((ancestor, index) => ancestor !== this.ancestors[index]);

    if (hasMoved || !this.sized.size) {
      changes.disconnect();
      changes.observe(list, { subtree: true, childList: true, attributes: true });
      changes.observe(list.ownerDocument.head, { subtree: true, childList: true });
      for (const ancestor of ancestors) changes.observe(ancestor, { attributes: true });
    }
    if (hasMoved || this.hasNewChildren || tabs !== this.tabs) {
      this.watchSizes(new Set([list, ...ancestors, ...Array.from(list.children), ...tabs]));
    }
    this.tabs = tabs;
    this.ancestors = ancestors;
    this.hasNewChildren = false;
  }

  stop(): void {
    this.sizes.disconnect();
    this.changes.disconnect();
    this.listeners.abort();
  }

  private note(records: readonly MutationRecord[]): void {
    this.hasNewChildren ||= records.some(
      ({ type, target }) => type === 'childList' && target === this.list,
    );
  }

  private watchSizes(next: Set<Element>): void {
    for (const element of this.sized) if (!next.has(element)) this.sizes.unobserve(element);
    for (const element of next) {
      const box = element === this.list ? 'content-box' : 'border-box';
      if (!this.sized.has(element)) this.sizes.observe(element, { box });
    }
    this.sized = next;
  }
}
