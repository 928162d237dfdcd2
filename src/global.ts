// The entry of the file for a plain <script> tag.
import * as pvview from './index.js';

Object.assign(globalThis, { pvview });
