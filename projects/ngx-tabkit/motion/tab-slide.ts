import { Directive } from '@angular/core';
import { injectStage } from './stage';

/**
 * Slides the old panel out as the new one slides in, for `--tk-duration`.
 *
 * ```html
 * <tk-tabs aria-label="Steps" tkTabSlide>…</tk-tabs>
 * ```
 */
@Directive({ selector: '[tkTabSlide]' })
export class TabSlide {
  constructor() {
    const stage = injectStage('tkTabSlide');
    if (stage) stage.slidesEverySwitch = true;
  }
}
