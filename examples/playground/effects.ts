import {
  fadeIn,
  type PVAction,
  PVActionMove,
  type PVActionMoveInit,
  PVActionRotate,
  type PVActionRotateInit,
  PVActionScale,
  type PVActionScaleInit,
  type PVParametersInit,
  slideIn,
  slideOut,
  zoomIn,
} from 'pvview';

/** An action short of its parameters. The preview builds it and the code spells it, from the same options. */
export interface Effect {
  /** The export of pvview that makes it. */
  readonly name: string;
  readonly options: object;
  build(parameters: PVParametersInit): PVAction;
}

function effect<Options extends object | undefined>(name: string, make: (options: Options) => PVAction) {
  return (options: Options & object): Effect => ({
    name,
    options,
    build: (parameters) => make({ ...options, parameters }),
  });
}

export const effects = {
  fadeIn: effect('fadeIn', fadeIn),
  slideIn: effect('slideIn', slideIn),
  slideOut: effect('slideOut', slideOut),
  zoomIn: effect('zoomIn', zoomIn),
  move: effect('PVActionMove', (init: PVActionMoveInit) => new PVActionMove(init)),
  rotate: effect('PVActionRotate', (init: PVActionRotateInit) => new PVActionRotate(init)),
  scale: effect('PVActionScale', (init: PVActionScaleInit) => new PVActionScale(init)),
};
