// Runs all the checks and tests, several jobs side by side. A job's output is shown when it ends.
// With the argument `quick`, it runs only the checks and the unit tests.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { chromiumPath } from '../test/drivers/programs.js';

/** How many browsers run at once. Tests of touch and wheel need frames to come on time, which takes a core for each. */
const lanes = Math.min(availableParallelism(), 4);
/** Real input reaches one page at a time, so the browser tests are shared out among several runs. */
const shards = 4;
const vitest = (project) => `vitest run --project ${project}`;

const quickJobs = [vitest('unit'), 'npm run check'];
/** These need no browser, and take what the browsers leave of the processor. */
const backgroundJobs = [...quickJobs, vitest('package')].map((job) =>
  process.platform === 'win32' ? job : `nice ${job}`,
);
const shardJobs = Array.from(
  { length: shards },
  (_, index) => `${vitest('browser')} --shard ${index + 1}/${shards}`,
);
/**
 * The shards mostly wait for frames. The examples keep the processor busy, so they let the background jobs go first.
 * The shortest come last, so that the lanes end at about the same time.
 */
const browserJobs = [...shardJobs.toSpliced(2, 0, vitest('examples')), vitest('old-react'), vitest('docs')];
const isQuick = process.argv[2] === 'quick';
/** Each failed job, with the end of its output, where Vitest puts the details. */
const failures = [];

function run(job, lane) {
  const start = Date.now();
  const child = spawn(job, { shell: true, env: { ...process.env, LANE: lane } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return new Promise((resolve) => {
    child.on('close', (status) => {
      const seconds = Math.round((Date.now() - start) / 1000);
      console.log(`${status === 0 ? 'Passed' : 'FAILED'} in ${seconds} s: ${job}\n${output}`);
      if (status !== 0) failures.push(`FAILED: ${job}\n${output.split('\n').slice(-60).join('\n')}`);
      resolve();
    });
  });
}

async function work(jobs, lane) {
  while (jobs.length > 0) await run(jobs.shift(), lane);
}

if (isQuick) {
  await Promise.all(quickJobs.map(run));
} else {
  // If it has to be installed, that must happen only once.
  await chromiumPath();
  const browsers = Array.from({ length: lanes }, (_, lane) => work(browserJobs, lane));
  await Promise.all([...browsers, work(backgroundJobs, lanes)]);
}
console.log(failures.join('\n') || 'Everything has passed.');
process.exitCode = failures.length > 0 ? 1 : 0;
