import { DestroyRef, ElementRef, inject, NgZone } from '@angular/core';
import { type ɵExtension, type ɵPairedTab, type ɵSeam, ɵseamOf, injectTabGroup } from 'ngx-tabkit';
import { injectIsBrowser } from 'ngx-tabkit/private';
import { type Axis, Scene } from './scene';

/** In milliseconds, without `--tk-duration`. */
const DURATION = 200;
/** It starts at three times its mean speed. */
const EASING = 'cubic-bezier(0.33, 1, 0.68, 1)';

/** The panel that is seen next to the open one. */
interface Companion {
  readonly is: 'leaving' | 'beside';
  readonly tab: ɵPairedTab;
  /** Where it lies from the open panel: 1 is to the right or below. */
  side: number;
  readonly effect: (panel: HTMLElement) => () => void;
}

/** Something that moves in step with the panels. */
export interface StageFollower {
  /** `share` is how far the open panel has given way to the other tab's, from 0 to 1. */
  follow(
    open: ɵPairedTab,
    other: ɵPairedTab | undefined,
    shares: number[],
    timing: KeyframeAnimationOptions,
  ): Animation | undefined;
  /** Is told of a switch, and returns how much lower the old panel must now be to stay where it is on screen. */
  beforeSwitch(): number;
  end(): void;
}

/** Moves a group's open panel and one other, for sliding and swiping alike. So either can take over from the other. */
export class Stage implements ɵExtension {
  slidesEverySwitch = false;
  /** `held` while a finger or a guard decides where the panels are. */
  phase: 'rest' | 'held' | 'settling' = 'rest';
  /** Of the finger as it let go, in pixels per millisecond. */
  speed = 0;
  follower: StageFollower | undefined;
  scene: Scene | undefined;

  readonly #zone = inject(NgZone);
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  #open: ɵPairedTab | undefined;
  #companion: Companion | undefined;
  /** How far the open panel is from its place, or was as it began to settle. */
  #offset = 0;
  #animations: Animation[] = [];

  constructor(readonly seam: ɵSeam) {}

  get offset(): number {
    const progress =
      this.phase === 'settling' ? this.#animations[0]?.effect?.getComputedTiming().progress : 0;
    return this.#offset * (1 - (progress ?? 1));
  }

  /** Stops the panels where they are, for a finger to move them. */
  hold(): void {
    if (this.scene?.axis === 'y') this.rest();
    this.#setScene('x');
    this.moveTo(this.offset);
  }

  moveTo(offset: number): void {
    this.phase = 'held';
    this.#offset = offset;
    this.#play([offset, offset], { duration: Infinity });
  }

  /** Shows a tab's panel on one side of the open one. */
  showBeside(tab: ɵPairedTab | undefined, side: number, shift: number): void {
    const { scene } = this;
    if (
      !scene ||
      (tab?.trigger === this.#companion?.tab.trigger && this.#companion?.is !== 'leaving')
    ) {
      return;
    }
    this.#companion = tab && {
      is: 'beside',
      tab,
      side,
      effect: (panel) => scene.place(panel, shift),
    };
    this.#zone.run(() => this.seam.reviewPanels());
  }

  /** Lets the open panel glide to its place. */
  settle(): void {
    const from = (this.#offset = this.offset);
    const duration = Math.min(this.#duration(), Math.abs((3 * from) / this.speed) || Infinity);
    const leaving =
      this.#companion?.is === 'leaving' ? this.#companion.tab.panel?.element : undefined;
    this.phase = 'settling';
    this.speed = 0;
    this.#zone.runOutsideAngular(() => {
      const animations = this.#play([from, 0], { duration, easing: EASING, fill: 'forwards' });
      const isRunning = (): boolean => this.#animations === animations;
      // An animation of the app's on `data-leaving` may outlast ours.
      const all = [...animations, ...(leaving?.getAnimations().filter(willEnd) ?? [])];
      void Promise.allSettled(all.map(({ finished }) => finished)).then(
        () => isRunning() && this.#zone.run(() => this.rest()),
      );
    });
  }

  /** Takes away all that the motion has put on the page. */
  rest(): void {
    const hadCompanion = !!this.#companion;
    this.#play([], {});
    this.phase = 'rest';
    this.#offset = 0;
    this.#companion = undefined;
    if (hadCompanion) this.seam.reviewPanels();
    this.scene?.end();
    this.follower?.end();
    this.scene = this.follower = undefined;
  }

  readonly choose: ɵExtension['choose'] = (choice, { kept }) => {
    if (kept && choice.tab && choice.tab !== kept) this.#beforeSwitch();
    return choice;
  };

  readonly onVerdict: ɵExtension['onVerdict'] = (tab, verdict) => {
    if (verdict === 'opened' && tab && tab.trigger !== this.#open?.trigger) this.#beforeSwitch();
  };

  readonly stateOf: ɵExtension['stateOf'] = ({ element }) =>
    this.#companion?.tab.panel?.element === element ? this.#companion : undefined;

  onShown(selected: ɵPairedTab | undefined): void {
    const was = this.#open;
    const companion = this.#companion;
    const { scene } = this;
    this.#open = selected;
    if (!scene) return;
    const other = this.seam.recordOf(companion?.tab.trigger.part);
    const isSwitch = companion?.is === 'leaving' && companion.side === 0;
    if (
      !selected?.panel ||
      (companion && !other) ||
      isSwitch === (selected.trigger === was?.trigger)
    ) {
      return this.rest();
    }
    if (!isSwitch || !other) return;

    const isForward = selected.index > other.index;
    companion.side = isForward ? -scene.forwards : scene.forwards;
    if (other.panel !== selected.panel) {
      other.panel?.element.setAttribute('data-direction', isForward ? 'forward' : 'backward');
    }
    this.#offset -= companion.side * scene.distance;
    // The theme's fade would be one motion too many.
    for (const animation of selected.panel.element.getAnimations()) {
      if ((animation as CSSAnimation).animationName === 'tk-panel') animation.cancel();
    }
    this.settle();
  }

  /** The page still shows the old tab, so this is the time to measure it. */
  #beforeSwitch(): void {
    const tab = this.#open;
    if (!this.scene && this.slidesEverySwitch && this.#duration() > 0) {
      this.#setScene(this.seam.orientation() === 'vertical' ? 'y' : 'x');
    }
    const { scene } = this;
    if (!scene || !tab) return;
    this.#offset = this.offset;
    this.phase = 'held';
    const shift = this.follower?.beforeSwitch() ?? 0;
    this.#companion = {
      is: 'leaving',
      tab,
      side: 0,
      effect: (panel) => markLeaving(panel, scene.place(panel, shift)),
    };
  }

  #setScene(axis: Axis): void {
    const open = this.#open?.panel?.element;
    if (this.scene || !open?.offsetWidth) return;
    const panels = this.seam.records().flatMap(({ panel }) => panel?.element ?? []);
    this.scene = new Scene(open, panels, axis, this.seam.orientation() === 'vertical');
  }

  /** Animates everything through some offsets of the open panel, in place of what was running. */
  #play(offsets: number[], timing: KeyframeAnimationOptions): Animation[] {
    const { scene } = this;
    const open = this.#open;
    const other = this.#companion;
    this.#animations.forEach((animation) => animation.cancel());
    if (!scene || !open || offsets.length === 0) return (this.#animations = []);

    const move = (tab: ɵPairedTab, by: number): Animation | undefined =>
      tab.panel?.element.animate(
        offsets.map((offset) => scene.keyframe(offset + by)),
        timing,
      );
    const shares = offsets.map((offset) => Math.abs(offset) / scene.distance);
    return (this.#animations = [
      move(open, 0),
      // A shared panel has no other to show.
      other && other.tab.panel !== open.panel
        ? move(other.tab, other.side * scene.distance)
        : undefined,
      this.follower?.follow(open, other?.tab, shares, timing),
    ].filter((animation) => !!animation));
  }

  #duration(): number {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
    const time = getComputedStyle(this.#host).getPropertyValue('--tk-duration').trim();
    const duration = parseFloat(time) * (time.endsWith('ms') ? 1 : 1000);
    return duration >= 0 ? duration : DURATION;
  }
}

function markLeaving(panel: HTMLElement, unplace: () => void): () => void {
  panel.setAttribute('data-leaving', '');
  return () => {
    panel.removeAttribute('data-leaving');
    // If it is entering again, the direction is the group's.
    if (!panel.hasAttribute('data-entering')) panel.removeAttribute('data-direction');
    unplace();
  };
}

function willEnd({ timeline, effect }: Animation): boolean {
  return timeline === document.timeline && Number.isFinite(effect?.getComputedTiming().endTime);
}

const stages = /* @__PURE__ */ new WeakMap<ɵSeam, Stage>();

/** The group's stage. There is none on a server, nor in jsdom, which cannot animate. */
export function injectStage(directive: string): Stage | undefined {
  const seam = ɵseamOf(injectTabGroup(directive));
  if (!injectIsBrowser() || typeof Animation === 'undefined') return undefined;
  if (!stages.has(seam)) {
    const stage = new Stage(seam);
    const undo = seam.extend(stage);
    stages.set(seam, stage);
    inject(DestroyRef).onDestroy(() => {
      stages.delete(seam);
      undo();
      stage.rest();
    });
  }
  return stages.get(seam);
}
