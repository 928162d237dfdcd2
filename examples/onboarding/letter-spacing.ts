import { layerOf, PVAction, type PVParametersInit, type PVTarget } from 'pvview';

/** Moves the letters of a text apart or together. `from` and `to` are in em. */
export class LetterSpacing extends PVAction {
  constructor(
    readonly from: number,
    readonly to: number,
    parameters?: PVParametersInit,
  ) {
    super(parameters);
  }

  step(progress: number, target: PVTarget): void {
    layerOf(target).setStyle('letter-spacing', `${this.from + (this.to - this.from) * progress}em`);
  }

  reverse(parameters?: PVParametersInit): LetterSpacing {
    return new LetterSpacing(this.to, this.from, parameters);
  }
}
