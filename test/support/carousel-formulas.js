// The presets and formulas of CollectionViewPagingLayout, written apart from the library's, as plain geometry.

const { PI, abs, max, min, floor, log10, sin, cos } = Math;
const clamp = (value, low, high) => min(max(value, low ?? -Infinity), high ?? Infinity);
const sat = (value) => clamp(value, 0, 1);
const line = (u) => u;
const fast = (u) => log10(1 + 9 * u);

/** The box around a w x h card's corners, once `move` has taken each from the card's centre. */
function boxAround(w, h, move) {
  const points = [-1, 1].flatMap((i) => [-1, 1].map((j) => move((i * w) / 2, (j * h) / 2)));
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { x: min(...xs), y: min(...ys), width: max(...xs) - min(...xs), height: max(...ys) - min(...ys) };
}

const flat = { scale: [0.6, 1, 0.4], ratio: [0.66, 0.2], low: [-5, -5], high: [5, 5] };
const fixed = (scale) => ({ scale: [scale, scale, 0], ratio: [0, 0], low: [0, 0], high: [0, 0] });
// biome-ignore format: a table
export const scalePresets = {
  linear: { ...flat, high: [2, 0] },
  easeIn: { ...flat, scaleCurve: fast },
  easeOut: { ...flat, moveCurve: fast },
  blur: { ...flat, high: [2, 0] },
  rotary: { scale: [0, 1, 0.4], ratio: [0.1, 0.1], low: [-1, 0], high: [1, 1], turn: [PI / 15, PI / 3, 0, 1, -0.004], shift: [[0.9, 0.1, 0], [-3, -0.8, -0.3], [3, 0.8, -0.3]] },
  cylinder: { ...fixed(0.55), turn: [PI / 4, PI, 1, 0, -0.00056], shift: [[0, 0, 0], [0, 0, 1.25], [0, 0, 1.25]] },
  invertedCylinder: { ...fixed(1.2), turn: [PI / 3, PI, -1, 0, -0.002], shift: [[0.1, 0, 0], [-0.05, 0, 0.86], [0.05, 0, -0.86]] },
  coverFlow: { ...fixed(0.7), turn: [PI / 1.65, PI / 3, -1, 0, -0.0005], shift: [[0.1, 0, -0.7], [-0.1, 0, -3], [0.1, 0, 0]] },
};
export const scaleDefaults = { ...flat, scale: [0.75, 1, 0.25], ratio: [0.93, 0.36] };

export function scaleBox(preset, p, w, h) {
  const { scale, ratio, low, high, scaleCurve = line, moveCurve = line, turn, shift } = preset;
  const a = abs(p);
  const s = clamp(1 - scale[2] * scaleCurve(a), scale[0], scale[1]);
  const tx = w * clamp((p > 0 ? 1 : -1) * (ratio[0] * moveCurve(a) + (1 - s) / 2), low[0], high[0]);
  const ty = h * clamp(ratio[1] * moveCurve(a) - (1 - s) / 2, low[1], high[1]);
  const [angle, limit, aboutY, aboutZ, m34] = turn ?? [0, 0, 0, 0, 0];
  const theta = clamp(angle * p, -limit, limit);
  const [X, Y, Z] = [p, a, a].map((by, i) =>
    shift ? [w, h, w][i] * clamp(shift[0][i] * by, shift[1][i], shift[2][i]) : 0,
  );
  return boxAround(w, h, (cornerX, cornerY) => {
    let [x, y, z] = [cornerX + X, cornerY + Y, Z];
    const [u, v] = [aboutY * theta, aboutZ * theta];
    [x, z] = [x * cos(u) + z * sin(u), z * cos(u) - x * sin(u)];
    [x, y] = [x * cos(v) - y * sin(v), x * sin(v) + y * cos(v)];
    return [(x * s + tx) / (1 + m34 * z), (y * s + ty) / (1 + m34 * z)];
  });
}

// biome-ignore format: a table
export const stackDefaults = { f: 0.15, low: 0, high: 1, K: 3, g: 0.03, alpha: 0, B: 0.9, A: 0.3, bend: 0, R: 0, pop: PI / 7, o: [-1.3, 0.3], d: [0, -1] };
// biome-ignore format: a table
export const stackPresets = {
  transparent: { f: 0.12, K: 4, alpha: 0.2, B: 10, A: 0.1, pop: PI / 10, o: [-1.45, 0.3] },
  perspective: { f: 0.1, low: 0.2, K: 6, g: 0.08, bend: 0.3, pop: PI / 10, o: [-1.45, 0.3], d: [1, 0] },
  rotary: { f: -0.03, low: 0.2, g: 0.01, alpha: 0.1, R: PI / 16, pop: PI / 4, o: [-1.45, 0.4], d: [0, 1] },
  vortex: { f: -0.15, low: 0.2, high: null, K: 4, g: 0, alpha: 0.4, A: 1, bend: -0.3, pop: PI, o: [0, 0], d: [0, 1] },
  reverse: { f: 0.1, high: null, K: 4, g: 0.08, pop: -PI / 4, o: [1.45, 0.4], d: [-1, -0.2], reverse: true },
  blur: { f: 0.1, high: null, K: 7, g: 0.06, A: 0.1, bend: 0.04, pop: -PI / 4, o: [1.45, 0.4], d: [-1, 0], reverse: true },
};

export function stackLook(preset, p, w, h) {
  const { f, low, high, K, g, alpha, B, A, bend, R, pop, o, d, reverse } = { ...stackDefaults, ...preset };
  const q = reverse ? -p : p;
  const s = clamp(1 - q * f, low, high);
  const m = g * max(q, 0) + (1 - s) / 2 - bend * (1 - log10(10 - 9 * sat(q / K)));
  const [tx, ty] = [w, h].map((size, i) => size * (d[i] * m + o[i] * max(-q, 0)));
  let opacity = q >= K - 1 ? 1 - sat((q - K + 1) / B) : q < 0 ? sat((q + 1) / A) : 1;
  if (q >= 0 && opacity > 0) opacity -= q * alpha;
  const n = floor(q);
  const theta = q <= 0 ? -pop * min(-q, 1) : q < 1 ? R * q : (-1) ** (n + 1) * R * (1 - 2 * (q - n));
  const move = (x, y) => [
    tx + s * (x * cos(theta) - y * sin(theta)),
    ty + s * (x * sin(theta) + y * cos(theta)),
  ];
  return { box: boxAround(w, h, move), opacity: sat(opacity), theta };
}

// A piece's values are functions of its row `r` and column `c`, and of `R` and `C`, those counted from the middle.
// biome-ignore format: a table
export const snapshotPresets = {
  grid: { cut: [4, 10], corner: 1, move: ({ R, C }) => [-1.8 * C, -1.8 * R], shrink: () => [0.8, 0.8], S: 0.1, T: 0.7 },
  space: { cut: [3, 4], corner: 0.7, alpha: ({ R, C }) => 0.2 * R + 0.4 * C, move: ({ R, C }) => [-R * C, -R * C], shrink: () => [0.5, 0.5], S: 0.1, T: 0.7 },
  chess: { cut: [5, 10], corner: 0.5, alpha: ({ C }) => 0.4 * C, move: ({ C }) => [-C, C], shrink: () => [0.5, 0.5], S: 0.1, T: 0.7 },
  tiles: { cut: [1, 10], alpha: () => 0.4, move: ({ r }) => [r % 2 ? -0.4 : 0.4, 0], shrink: () => [0, 0.1], S: 0.1 },
  lines: { cut: [1, 16], alpha: () => 0.4, move: ({ r }) => [r % 2 ? -0.15 : 0.15, 0], shrink: () => [0.6, 0.96], S: 0.1, T: 0.8 },
  bars: { cut: [10, 1], corner: 1.2, alpha: () => 0.4, move: ({ c }) => [0, c % 2 ? -0.1 : 0.1], shrink: () => [0.2, 0.6], S: 0.1 },
  puzzle: { cut: [4, 10], alpha: ({ r, c }) => (r % 2 ? 0.2 : 0) + (c % 2 ? 0 : 0.2), move: ({ r }) => [r % 2 ? -0.15 : 0.15, 0], shrink: ({ c }) => (c % 2 ? [0.1, 0.4] : [0.4, 0.1]), S: 0.2 },
  fade: { cut: [1, 10], corner: 0.1, alpha: ({ r }) => 0.1 * r, move: ({ R }) => [0, 0.1 * R], shrink: ({ R }) => [0.05 * R, 0.1 * R], S: 0.7, T: 1.9 },
};
export const snapshotDefaults = {
  cut: [1, 8],
  move: ({ r }) => [r % 2 ? 0 : -1, -1],
  shrink: () => [0, 1],
  S: 0.25,
};

export function pieceLooks({ cut: [columns, rows], corner = 0, alpha, move, shrink, S, T = 1 }, p, w, h) {
  const a = abs(p);
  const scale = max(0, 1 - a * S);
  const [pw, ph] = [w / columns, h / rows];
  return Array.from({ length: rows * columns }, (_, index) => {
    const [r, c] = [floor(index / columns), index % columns];
    const place = { r, c, R: r - (rows - 1) / 2, C: c - (columns - 1) / 2 };
    const [sx, sy] = shrink(place).map((value) => max(0, 1 - a * value));
    const [mx, my] = move(place);
    const box = boxAround(pw, ph, (x, y) => [
      scale * (w * p * T + place.C * pw + pw * sx * a * mx + x * sx),
      scale * (place.R * ph + ph * sy * a * my + y * sy),
    ]);
    return { box, opacity: sat(1 - a * (alpha?.(place) ?? 0)), radius: a * corner * min(pw * sx, ph * sy) };
  });
}
