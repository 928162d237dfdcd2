import { onTestFinished, vi } from 'vitest';

/** Collects what is warned of or reported, on a fake clock. The function it returns gives all that a second brings. */
export function listenForMessages() {
  const messages = [];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn').mockImplementation((message) => messages.push(message));
  vi.stubGlobal('reportError', (error) => messages.push(error.message));
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  return () => {
    vi.advanceTimersByTime(1000);
    return messages;
  };
}
