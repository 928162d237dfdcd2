import { check, checkNumber } from '../diagnostics/checks.js';
import type { Layer } from '../layer/layer.js';
import { mix } from '../numbers/interpolation.js';

interface Measure {
  /** The numbers are fractions of the container's size instead of CSS pixels. Default false. */
  readonly isRelative?: boolean;
}

export interface PVPoint extends Measure {
  readonly x: number;
  readonly y: number;
}

export interface PVSize extends Measure {
  readonly width: number;
  readonly height: number;
}

export interface PVFrame extends PVPoint, PVSize {}

type Field = 'x' | 'y' | 'width' | 'height';
type Fields<Key extends Field> = Measure & Readonly<Record<Key, number>>;

/** A checked copy, so that later edits to the caller's object do not reach the action. */
export function copyOf<Value extends Measure>(
  name: string,
  value: Value | undefined,
  fields: readonly (keyof Value & Field)[],
): Value {
  check(value && typeof value === 'object', name, value, `an object with {${fields}}`);
  const copy: Measure & Partial<Record<Field, number>> = { ...value };
  for (const field of fields) {
    const number = checkNumber(`${name}.${field}`, value[field] as number);
    check(number >= 0 || field === 'x' || field === 'y', `${name}.${field}`, number, '0 or more');
    // The fields of a DOMRect or DOMPoint are inherited, so spreading misses them.
    copy[field as Field] = number;
  }
  return copy as Value;
}

/** One field of a point, size or frame in pixels, at `progress` between the two ends. */
export function pixelsAt<Key extends Field>(
  { from, to }: { readonly from: Fields<Key>; readonly to: Fields<Key> },
  field: Key,
  progress: number,
  layer: Layer,
): number {
  const dimension = field === 'x' || field === 'width' ? 'width' : 'height';
  const whole = from.isRelative || to.isRelative ? layer.containerSize[dimension] : 1;
  return mix(from[field] * (from.isRelative ? whole : 1), to[field] * (to.isRelative ? whole : 1), progress);
}
