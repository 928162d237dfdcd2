import type { PVTarget } from '../dom/target.js';
import { Layer } from '../layer/layer.js';
import type { PVParametersInit } from '../timing/parameters.js';
import type { PVActionInit } from './action.js';
import { copyOf, type PVPoint, pixelsAt } from './geometry.js';
import { pairIn, RangeAction } from './range-action.js';

type Kind = 'Position' | 'Origin' | 'Translation';
type End = `${'from' | 'to'}${Kind}`;

/**
 * One pair of points: positions place the view's centre in its container, origins its top-left corner, and
 * translations are an offset on top of where it is placed. An omitted translation is zero.
 */
export type PVActionMoveInit = PVActionInit &
  (
    | { readonly fromPosition: PVPoint; readonly toPosition: PVPoint }
    | { readonly fromOrigin: PVPoint; readonly toOrigin: PVPoint }
    | { readonly fromTranslation?: PVPoint; readonly toTranslation?: PVPoint }
  );

/** Moves a view. */
export class PVActionMove extends RangeAction<PVPoint, PVActionMove> {
  /** @internal */
  readonly compilableClass = PVActionMove;
  /** @internal */
  readonly compilableVariant: string;
  readonly #kind: Kind;

  constructor(init: PVActionMoveInit) {
    const kind = pairIn('PVActionMove', init, ['Translation', 'Position', 'Origin']);
    const points = init as Partial<Record<End, PVPoint>>;
    const fallback = kind === 'Translation' ? { x: 0, y: 0 } : undefined;
    const end = (key: End) => copyOf<PVPoint>(`PVActionMove: ${key}`, points[key] ?? fallback, ['x', 'y']);
    super(end(`from${kind}`), end(`to${kind}`), init.parameters);
    this.#kind = this.compilableVariant = kind;
  }

  step(progress: number, target: PVTarget): void {
    const layer = Layer.of(target);
    const x = pixelsAt(this, 'x', progress, layer);
    const y = pixelsAt(this, 'y', progress, layer);
    if (this.#kind === 'Translation') {
      layer.translationX = x;
      layer.translationY = y;
    } else {
      const anchor = this.#kind === 'Origin' ? 'corner' : 'center';
      layer.place('x', x, anchor);
      layer.place('y', y, anchor);
    }
  }

  protected between(from: PVPoint, to: PVPoint, parameters?: PVParametersInit): PVActionMove {
    return new PVActionMove({ [`from${this.#kind}`]: from, [`to${this.#kind}`]: to, parameters });
  }
}
