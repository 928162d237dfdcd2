import { readFileSync, writeFileSync } from 'node:fs';
import { transform } from 'esbuild';

const withTwinImports = (file) =>
  readFileSync(file, 'utf8').replace(/((?:from |import[ (])["']\.[^"']*)\.js(?=["'])/g, '$1.cjs');

/**
 * Writes a CommonJS twin beside each ES module and declaration file. esbuild cannot split CommonJS into chunks, and a
 * bundle for each entry would have layers of its own, so the files are converted one by one.
 */
export async function writeCommonJs(modules, declarations) {
  for (const file of modules) {
    // An ES module is strict without saying so.
    const tsconfigRaw = { compilerOptions: { alwaysStrict: true } };
    const { code } = await transform(withTwinImports(file), { format: 'cjs', tsconfigRaw });
    writeFileSync(file.replace(/js$/, 'cjs'), code);
  }
  for (const file of declarations) writeFileSync(file.replace(/ts$/, 'cts'), withTwinImports(file));
}
