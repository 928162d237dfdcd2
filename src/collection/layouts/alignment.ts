import { check, checkChoice } from '../../diagnostics/checks.js';

/** How spare length is shared out, as in CSS. */
export type PVDistribution = 'start' | 'center' | 'end' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';

/** Where an item lies across its line. */
export type PVAlignment = 'start' | 'center' | 'end' | 'stretch';

/** The share of the spare length that comes before an item. */
const leads = { start: 0, center: 0.5, end: 1, stretch: 0 };
/** How many gaps' worth of the spare length lies outside the first and the last item. */
const outerGaps = {
  start: undefined,
  center: undefined,
  end: undefined,
  spaceBetween: 0,
  spaceAround: 1,
  spaceEvenly: 2,
};

export const distributions = /* @__PURE__ */ Object.keys(outerGaps) as PVDistribution[];

export const checkDistribution = (name: string, mode: PVDistribution = 'start') =>
  checkChoice(name, mode, distributions);

export const checkAlignment = (name: string, mode: PVAlignment = 'start') =>
  checkChoice(name, mode, Object.keys(leads) as PVAlignment[]);

export function checkSpacing(name: string, spacing = 0): number {
  check(Number.isFinite(spacing) && spacing >= 0, name, spacing, '0 or more pixels');
  return spacing;
}

/** The offset of the first of `count` items, and the gap between them, when they leave `free` pixels of a length. */
export function distribute(
  mode: PVDistribution,
  count: number,
  free: number,
  spacing: number,
): [lead: number, gap: number] {
  const spare = free - (count - 1) * spacing;
  const outer = outerGaps[mode];
  if (spare <= 0 || count === 0) return [0, spacing];
  if (outer === undefined) return [spare * leads[mode as PVAlignment], spacing];
  const gap = free / (count - 1 + outer || 1);
  return [(gap * outer) / 2, gap];
}

/** An item's offset and height in a band. */
export function align(mode: PVAlignment, height: number, band: number): [offset: number, height: number] {
  return [(band - height) * leads[mode], mode === 'stretch' ? band : height];
}
