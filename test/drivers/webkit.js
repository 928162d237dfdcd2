// WebKitGTK, over plain WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { program } from './programs.js';
import { turnWheel } from './real-wheel.js';

const keyCodes = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const mouse = (action) => ({
  type: 'pointer',
  id: 'mouse',
  parameters: { pointerType: 'mouse' },
  actions: [action],
});
const keyboard = (type, key) => ({
  type: 'key',
  id: 'keyboard',
  actions: [{ type, value: keyCodes[key] ?? key }],
});
const sources = {
  move: (x, y) => mouse({ type: 'pointerMove', x, y, duration: 0 }),
  down: () => mouse({ type: 'pointerDown', button: 0 }),
  up: () => mouse({ type: 'pointerUp', button: 0 }),
  keyDown: (key) => keyboard('keyDown', key),
  keyUp: (key) => keyboard('keyUp', key),
  pause: (duration) => ({ type: 'none', id: 'clock', actions: [{ type: 'pause', duration }] }),
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function driveWebKit({ width, height }) {
  const port = await freePort();
  const server = spawn(
    program(['WebKitWebDriver'], ['webkit2gtk-driver']),
    ['--host=127.0.0.1', `--port=${port}`],
    { stdio: 'ignore' },
  );
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path} failed. ${value.error}: ${value.message}`);
    return value;
  };

  for (let tries = 0; tries < 100 && !(await send('GET', '/status').catch(() => false)); tries++)
    await pause(100);
  const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
  // The window also holds a toolbar.
  await send('POST', `${session}/window/rect`, { width: width + 50, height: height + 150 });

  // This driver's own wheel events run backwards sideways, and add up from one to the next.
  const wheel = async (x, y, deltaX, deltaY) => {
    const script = 'return [screenX, screenY + outerHeight - innerHeight]';
    const [left, top] = await send('POST', `${session}/execute/sync`, { script, args: [] });
    turnWheel(left + x, top + y, deltaX, deltaY);
  };

  const doubleClick = (x, y) => {
    const click = [sources.down(), sources.up()].flatMap(({ actions }) => actions);
    const source = sources.move(x, y);
    source.actions.push(...click, ...click);
    return send('POST', `${session}/actions`, { actions: [source] });
  };

  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    async perform(steps) {
      for (const [name, ...values] of steps) {
        if (name === 'wheel') await wheel(...values);
        else if (name === 'doubleClick') await doubleClick(...values);
        else await send('POST', `${session}/actions`, { actions: [sources[name](...values)] });
      }
    },
    close: () => send('DELETE', session).finally(() => server.kill()),
  };
}
