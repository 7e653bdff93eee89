import { ɵforceStyles } from 'ngx-tabkit';
import { ancestorsOf, containsDeep } from 'ngx-tabkit/private';
import { boxIn } from 'ngx-tabkit/private/bar';

export type Axis = 'x' | 'y';

/** Where panels move: the open panel's place, in an element that clips them meanwhile. */
export class Scene {
  /** From one panel to the next, in pixels. */
  readonly distance: number;
  /** 1 if later tabs lie to the right or below, and -1 if to the left. */
  readonly forwards: 1 | -1;
  readonly end: () => void;

  readonly #box: number[];
  readonly #scrolls: boolean;
  /** Whether the bar is beside the panels, which must not move over it. */
  readonly #crossesBar: boolean;

  /** Call it while `open` is at rest, before any other panel shows. */
  constructor(
    open: HTMLElement,
    panels: readonly HTMLElement[],
    readonly axis: Axis,
    isVertical: boolean,
  ) {
    const isFrame = (node: Element): boolean =>
      panels.every((panel) => containsDeep(node, panel)) &&
      !/^(contents|inline)$/.test(getComputedStyle(node).display);
    const frame = (ancestorsOf(open).find(isFrame) ?? open.ownerDocument.body) as HTMLElement;
    const { position, overflowY, direction } = getComputedStyle(frame);
    this.#box = boxIn(frame, open);
    this.#scrolls = getComputedStyle(open).overflowY !== 'visible';
    this.#crossesBar = isVertical && axis === 'x';
    this.forwards = axis === 'x' && direction === 'rtl' ? -1 : 1;
    this.distance =
      axis === 'y'
        ? Math.min(frame.clientHeight, innerHeight)
        : isVertical
          ? open.offsetWidth
          : frame.clientWidth;
    this.end = ɵforceStyles(frame, {
      ...(position === 'static' && { position: 'relative' }),
      // `clip` makes no scroll container, so a sticky bar stays where it is.
      ...(overflowY === 'visible'
        ? { 'overflow-x': 'clip', 'overflow-y': 'clip' }
        : { 'overflow-x': 'hidden' }),
    });
  }

  /** Lays a panel over the open one's place, `shift` pixels lower and out of reach. Returns the undo. */
  place(panel: HTMLElement, shift: number): () => void {
    const [left, top, width, height] = this.#box;
    const restore = ɵforceStyles(panel, {
      position: 'absolute',
      'box-sizing': 'border-box',
      'margin-left': '0px',
      'margin-top': '0px',
      left: `${left}px`,
      right: 'auto',
      top: `${top + shift}px`,
      width: `${width}px`,
      [this.#scrolls ? 'height' : 'min-height']: `${height}px`,
    });
    const wasInert = panel.inert;
    panel.inert = true;
    panel.setAttribute('aria-hidden', 'true');
    return () => {
      panel.inert = wasInert;
      panel.removeAttribute('aria-hidden');
      restore();
    };
  }

  /** The keyframe of a panel that is moved by some pixels. */
  keyframe(offset: number): Keyframe {
    const translate = this.axis === 'x' ? `${offset}px` : `0 ${offset}px`;
    const clipPath = `inset(0 ${Math.max(0, offset)}px 0 ${Math.max(0, -offset)}px)`;
    return this.#crossesBar ? { translate, clipPath } : { translate };
  }
}
