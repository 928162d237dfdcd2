// Reads the main thread's tasks from a Chromium trace.

async function record(session, run) {
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(value));
  await session.send('Tracing.start', {
    traceConfig: {
      includedCategories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
      excludedCategories: ['*'],
    },
  });
  await run();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  return events.flat();
}

/**
 * The milliseconds of the longest task from each `performance.mark(name)` that `run` makes to the next. A task that holds
 * a mark counts after it. The clock is the thread's own, which stops while another process has the core.
 */
export async function longestTasksBetween(name, session, run) {
  const events = await record(session, run);
  const marks = events.filter((event) => event.name === name).sort((a, b) => a.ts - b.ts);
  const [{ pid, tid }] = marks;
  const tasks = events.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
  return marks.slice(1).map((end, index) => {
    const within = tasks.filter(({ ts, dur }) => ts + dur > marks[index].ts && ts + dur <= end.ts);
    return Math.max(0, ...within.map(({ tdur = 0 }) => tdur / 1000));
  });
}
