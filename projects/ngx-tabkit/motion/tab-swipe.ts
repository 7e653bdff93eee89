import { DestroyRef, Directive, ElementRef, inject, NgZone } from '@angular/core';
import { type ɵPairedTab, ɵPreparedPanels, injectTabGroup } from 'ngx-tabkit';
import { listenForSwipes } from './gesture';
import { injectStage, type Stage } from './stage';
import { SwipeFollower } from './swipe-follower';

/** Far enough to select, as a share of the way, and fast enough, in pixels per millisecond. */
const FAR = 0.4;
const FAST = 0.4;
/** How far the panel gives at most, as a share of the way, where there is no tab to go to. */
const GIVE = 0.25;
/** In milliseconds: how long the panels wait for a guard before they spring back. */
const PATIENCE = 300;

/**
 * Lets a finger swipe from one tab to the next. The panels and the indicator follow it.
 *
 * ```html
 * <tk-tabs aria-label="Mail" fill tkTabSwipe tkTabSlide>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabSwipe]' })
export class TabSwipe {
  readonly #group = injectTabGroup('tkTabSwipe');
  readonly #zone = inject(NgZone);
  /** So that a panel that has been glimpsed is not created again for the next swipe. */
  readonly #glimpsed = new ɵPreparedPanels(this.#group.keepAlive);
  /** Where the open panel was as the finger landed. */
  #origin = 0;
  /** The tab that was selected then. */
  #touched: object | undefined;
  #follower: SwipeFollower | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const stage = injectStage('tkTabSwipe');
    if (!stage) return;
    listenForSwipes(inject(ElementRef).nativeElement, {
      onTouch: (path, touch) => this.#onTouch(stage, path, touch),
      onMove: (distance) => this.#onMove(stage, distance),
      onEnd: (speed) => this.#onEnd(stage, speed),
    });
    const undo = stage.seam.extend(this.#glimpsed);
    inject(DestroyRef).onDestroy(() => {
      undo();
      clearTimeout(this.#timer);
    });
  }

  #onTouch(
    stage: Stage,
    path: readonly EventTarget[],
    { clientY }: Touch,
  ): HTMLElement | undefined {
    const { seam } = stage;
    const panel = seam.recordOf(seam.selectedTab())?.panel?.element;
    if (!panel || this.#group.pendingTab()) return undefined;
    this.#touched = seam.selectedTab();
    if (stage.phase === 'rest') {
      this.#origin = 0;
      return path.includes(panel) ? panel : undefined;
    }
    // Panels that are on their way are caught, also by the one that is out of reach.
    const { top, bottom } = panel.getBoundingClientRect();
    if (clientY < top || clientY > bottom || path.includes(seam.list() as EventTarget)) {
      return undefined;
    }
    stage.hold();
    this.#origin = stage.offset;
    return panel;
  }

  #onMove(stage: Stage, distance: number): boolean {
    const panel = stage.seam.recordOf(stage.seam.selectedTab())?.panel?.element;
    // Something else has selected a tab meanwhile.
    if (stage.seam.selectedTab() !== this.#touched || !panel) return false;
    if (stage.follower !== this.#follower || !this.#follower) {
      stage.follower = this.#follower = new SwipeFollower(stage.seam.list(), panel);
    }
    if (stage.phase === 'rest') stage.hold();
    const way = stage.scene?.distance;
    if (!way) return false;

    const wanted = this.#origin + distance;
    const side = -Math.sign(wanted);
    const tab = this.#neighbour(stage, side);
    if (tab?.panel && !tab.panel.shared && this.#glimpsed.wouldKeep(tab.panel)) {
      this.#glimpsed.add(tab.panel);
    }
    stage.showBeside(tab, side, this.#follower.scrolledPast);
    const resisted = (wanted * GIVE * way) / (Math.abs(wanted) / 2 + GIVE * way) / 2;
    stage.moveTo(tab ? Math.max(-way, Math.min(wanted, way)) : resisted);
    return true;
  }

  #onEnd(stage: Stage, speed: number | undefined): void {
    const { offset, scene } = stage;
    if (stage.phase !== 'held' || !scene) return;
    const tab = this.#neighbour(stage, -Math.sign(offset));
    const onward = (speed ?? 0) * Math.sign(offset);
    const selects =
      speed !== undefined &&
      (Math.abs(onward) > FAST ? onward > 0 : Math.abs(offset) > FAR * scene.distance);
    stage.speed = speed ?? 0;
    if (!tab || !selects) return stage.settle();

    const springBack = (): void => {
      clearTimeout(timer);
      if (stage.phase !== 'held' || stage.offset !== offset) return;
      stage.speed = 0;
      stage.settle();
    };
    const timer = (this.#timer = setTimeout(springBack, PATIENCE));
    void this.#zone.run(() => this.#group.select(tab.index, 'pointer')).then(springBack);
  }

  /** The next tab that the user can open, on one side of the open one. */
  #neighbour({ seam, scene }: Stage, side: number): ɵPairedTab | undefined {
    const step = side * (scene?.forwards ?? 1);
    return step ? seam.neighbour(step > 0 ? 1 : -1) : undefined;
  }
}
