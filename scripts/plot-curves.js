// Draws docs/images/curves.svg from the curves themselves.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { outputFiles } = await build({ entryPoints: ['src/scroll/curves.ts'], format: 'esm', write: false });
const curves = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

const families = [
  'Sine',
  'Quadratic',
  'Cubic',
  'Quartic',
  'Quintic',
  'Exponential',
  'Circular',
  'Back',
  'Elastic',
  'Bounce',
];
const names = [
  ...families.flatMap((family) => ['in', 'out', 'inOut', 'outIn'].map((form) => form + family)),
  ...['inAtan', 'outAtan', 'inOutAtan', 'linear', 'smoothStep', 'smootherStep'],
];

const plots = names.map((name, index) => {
  const points = Array.from({ length: 89 }, (_, x) => `${x},${(60 - 60 * curves[name](x / 88)).toFixed(1)}`);
  const place = `translate(${14 + (index % 8) * 112} ${28 + Math.floor(index / 8) * 124})`;
  return `<g transform="${place}"><rect width="88" height="60" fill="#eef0f8"/><polyline points="${points.join(' ')}" fill="none" stroke="#3d4bd0" stroke-width="2"/><text x="44" y="94">${name}</text></g>`;
});

writeFileSync(
  'docs/images/curves.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 760" font-family="system-ui, sans-serif" font-size="12" text-anchor="middle">
<title>The 46 curves of pvview/scroll</title><rect width="900" height="760" fill="#fff"/>
${plots.join('\n')}
</svg>\n`,
);
