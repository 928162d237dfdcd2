import type { PVTarget } from '../dom/target.js';
import { Layer } from '../layer/layer.js';
import type { PVParametersInit } from '../timing/parameters.js';
import type { PVActionInit } from './action.js';
import { copyOf, type PVFrame, pixelsAt } from './geometry.js';
import { pairIn, RangeAction } from './range-action.js';

export interface PVActionFrameInit extends PVActionInit {
  readonly fromFrame: PVFrame;
  readonly toFrame: PVFrame;
}

/** Moves and sizes a view at once. A frame's `x` and `y` are its top-left corner in the container. */
export class PVActionFrame extends RangeAction<PVFrame, PVActionFrame> {
  constructor(init: PVActionFrameInit) {
    pairIn('PVActionFrame', init, ['Frame']);
    const end = (key: 'fromFrame' | 'toFrame') =>
      copyOf(`PVActionFrame: ${key}`, init[key], ['x', 'y', 'width', 'height']);
    super(end('fromFrame'), end('toFrame'), init.parameters);
  }

  step(progress: number, target: PVTarget): void {
    const layer = Layer.of(target);
    layer.width = Math.max(pixelsAt(this, 'width', progress, layer), 0);
    layer.height = Math.max(pixelsAt(this, 'height', progress, layer), 0);
    layer.centerX = pixelsAt(this, 'x', progress, layer) + layer.width / 2;
    layer.centerY = pixelsAt(this, 'y', progress, layer) + layer.height / 2;
  }

  protected between(fromFrame: PVFrame, toFrame: PVFrame, parameters?: PVParametersInit): PVActionFrame {
    return new PVActionFrame({ fromFrame, toFrame, parameters });
  }
}
