import type { PVTarget } from '../dom/target.js';
import { Layer } from '../layer/layer.js';
import type { PVParametersInit } from '../timing/parameters.js';
import type { PVActionInit } from './action.js';
import { copyOf, type PVSize, pixelsAt } from './geometry.js';
import { pairIn, RangeAction } from './range-action.js';

export interface PVActionSizeInit extends PVActionInit {
  readonly from: PVSize;
  readonly to: PVSize;
}

/** Changes a view's border-box size, keeping its centre. This lays the view out again; scaling does not. */
export class PVActionSize extends RangeAction<PVSize, PVActionSize> {
  constructor(init: PVActionSizeInit) {
    pairIn('PVActionSize', init, ['']);
    const end = (key: 'from' | 'to') => copyOf(`PVActionSize: ${key}`, init[key], ['width', 'height']);
    super(end('from'), end('to'), init.parameters);
  }

  step(progress: number, target: PVTarget): void {
    const layer = Layer.of(target);
    layer.width = Math.max(pixelsAt(this, 'width', progress, layer), 0);
    layer.height = Math.max(pixelsAt(this, 'height', progress, layer), 0);
  }

  protected between(from: PVSize, to: PVSize, parameters?: PVParametersInit): PVActionSize {
    return new PVActionSize({ from, to, parameters });
  }
}
