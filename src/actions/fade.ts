import { checkNumber } from '../checks.js';
import { layerOf } from '../layer/layer.js';
import type { PVTarget } from '../layer/types.js';
import { mix } from '../timing/interpolation.js';
import type { PVParametersInit } from '../timing/parameters.js';
import type { PVActionInit } from './action.js';
import { pairIn, RangeAction } from './range-action.js';

/** An omitted end is 1. */
export interface PVActionFadeInit extends PVActionInit {
  readonly from?: number;
  readonly to?: number;
}

/** Changes a view's opacity. */
export class PVActionFade extends RangeAction<number, PVActionFade> {
  /** @internal */
  static readonly isCompilable = true;

  constructor(init: PVActionFadeInit = {}) {
    pairIn('PVActionFade', init, ['']);
    const { from = 1, to = 1, parameters } = init;
    super(checkNumber('PVActionFade: from', from), checkNumber('PVActionFade: to', to), parameters);
  }

  step(progress: number, target: PVTarget): void {
    layerOf(target).opacity = mix(this.from, this.to, progress);
  }

  protected between(from: number, to: number, parameters?: PVParametersInit): PVActionFade {
    return new PVActionFade({ from, to, parameters });
  }
}
