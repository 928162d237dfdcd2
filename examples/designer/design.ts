import type { PVCarouselOptions } from 'pvview/carousel';
import { numberOfPages } from './cards.js';
import type { Kind } from './kinds.js';

/** The carousel's own options. Null leaves one to the library. */
export interface Settings {
  readonly direction: 'horizontal' | 'vertical';
  readonly loop: boolean;
  readonly autoplay: number | null;
  readonly numberOfVisibleItems: number | null;
  readonly pagePadding: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number | string>>;
}

export interface Design {
  readonly kind: Kind;
  readonly preset: string;
  /** Every option of the transform. */
  readonly options: object;
  readonly settings: Settings;
}

const defaultSettings: Settings = {
  direction: 'horizontal',
  loop: false,
  autoplay: null,
  numberOfVisibleItems: null,
  pagePadding: { top: 0, right: 0, bottom: 0, left: 0 },
};

export function designOf(kind: Kind, preset: string, settings = defaultSettings): Design {
  return { kind, preset, options: kind.make(preset).options, settings };
}

/** Patterns replace each other whole, and pairs read best whole. */
function hasParts(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !('type' in value || 'x' in value);
}

function difference(base: object, edited: object): object {
  const changes = Object.entries(edited).flatMap(([key, value]) => {
    const before: unknown = Reflect.get(base, key);
    if (JSON.stringify(before) === JSON.stringify(value)) return [];
    return [[key, hasParts(before) && hasParts(value) ? difference(before, value) : value]];
  });
  return Object.fromEntries(changes);
}

// The preview runs on these two, and the code spells them.

/** The transform's options that differ from the preset's. */
export function overridesOf({ kind, preset, options }: Design): object {
  return difference(kind.make(preset).options, options);
}

/** The carousel's options, apart from its transform and its cards. */
export function carouselOptionsOf(design: Design): Omit<PVCarouselOptions, 'viewForPage'> {
  const page = firstPageOf(design);
  return {
    label: 'Places',
    numberOfPages,
    ...(page > 0 && { page }),
    ...difference(defaultSettings, design.settings),
  };
}

/** A pile shows best from its top, and a row from its middle. */
export function firstPageOf({ kind, options }: Design): number {
  if (kind.name !== 'stack') return (numberOfPages - 1) >> 1;
  return 'reverse' in options && options.reverse ? numberOfPages - 1 : 0;
}
