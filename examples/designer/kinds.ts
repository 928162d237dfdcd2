import { type PVPresetTransform, scaleTransform, snapshotTransform, stackTransform } from 'pvview/carousel';
import type { Fields } from './editors/editor.js';
import { scaleFields } from './fields/scale.js';
import { snapshotFields } from './fields/snapshot.js';
import { stackFields } from './fields/stack.js';

/** A built-in transform, with the type of its options left behind. */
export interface Kind {
  readonly name: 'scale' | 'stack' | 'snapshot';
  readonly presets: readonly string[];
  readonly fields: Fields<object>;
  /** The headings of the form, by the option that each comes before. */
  readonly headings: Readonly<Record<string, string | undefined>>;
  make(preset: string, overrides?: object): PVPresetTransform<object>;
}

function kind<Preset extends string, Options extends object>(
  name: Kind['name'],
  make: (preset: Preset, overrides?: object) => PVPresetTransform<Options>,
  fields: NoInfer<Fields<Options>>,
  presets: readonly Preset[],
  headings: NoInfer<{ [Key in keyof Options]?: string }>,
): Kind {
  return { name, make, fields, presets, headings };
}

const finish = { shadowEnabled: 'Shadow', blurEffectEnabled: 'Blur' };

export const kinds = [
  kind(
    'scale',
    scaleTransform,
    scaleFields,
    ['linear', 'easeIn', 'easeOut', 'blur', 'rotary', 'cylinder', 'invertedCylinder', 'coverFlow'],
    { scaleRatio: 'Size', translationRatio: 'Movement', rotation3d: '3D', ...finish },
  ),
  kind(
    'stack',
    stackTransform,
    stackFields,
    ['transparent', 'perspective', 'rotary', 'vortex', 'reverse', 'blur'],
    {
      maxStackSize: 'Pile',
      scaleFactor: 'Size',
      popAngle: 'Throw',
      alphaFactor: 'Fade',
      ...finish,
    },
  ),
  kind(
    'snapshot',
    snapshotTransform,
    snapshotFields,
    ['grid', 'space', 'chess', 'tiles', 'lines', 'bars', 'puzzle', 'fade'],
    { pieceSizeRatio: 'Pieces', containerScaleRatio: 'Whole card' },
  ),
] as const;
