import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const tourImports = [
  'PVView',
  'PVActionMove',
  'PVActionFade',
  'PVActionScale',
  'PVActionRotate',
  'PVActionGroup',
];

/** What an app's bundle gains by importing `names`: its code, its bytes once minified and gzipped, and its source files. */
export const bundleOf = (names, entry = 'pvview', resolveDir = 'src') =>
  bundle(`export { ${names} } from '${entry}';`, resolveDir);

export const sizeOfCode = async (code) => (await bundle(code, 'src')).gzipped;

async function bundle(contents, resolveDir) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}
