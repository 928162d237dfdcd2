import { context } from 'esbuild';
import { examples, examplesBuild } from './examples-build.js';

const host = '127.0.0.1';

/** Serves examples/ on loopback, rebuilt in memory when a source changes. A busy `port` gives way to a free one. */
export async function serveExamples(port = 0) {
  const build = await context({ ...examplesBuild(), write: false });
  const listen = (on) => build.serve({ host, port: on, servedir: examples });
  const server = await listen(port).catch(() => listen(0));
  return { url: `http://${host}:${server.port}/`, close: () => build.dispose() };
}
