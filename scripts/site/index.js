import { rmSync } from 'node:fs';
import { buildSite } from './build.js';

rmSync('site', { recursive: true, force: true });
await buildSite('site');
console.log(
  'The manual and the examples are in site/. Any static host can serve that folder, from any path.',
);
