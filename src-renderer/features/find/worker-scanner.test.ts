import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { workerScanner } from './worker-scanner';

let workers;

class ScriptedWorker extends EventTarget {
  requests = [];
  terminated = false;
  constructor() {
    super();
    workers.push(this);
  }
  postMessage = (request) => this.requests.push(request);
  terminate = () => (this.terminated = true);
  async reply(...replies) {
    for (const data of replies) this.dispatchEvent(new MessageEvent('message', { data }));
    await vi.advanceTimersByTimeAsync(0);
  }
}

const started = { kind: 'started' };
const done = (result) => ({ kind: 'done', result });

/** Scans for each text in turn, cancelling the one before as typing does. */
function typeQueries(...texts) {
  const { scan } = workerScanner(() => 5);
  let cancel;
  return texts.map((text) => {
    cancel?.abort();
    cancel = new AbortController();
    return scan(text, cancel.signal).catch(() => 'cancelled');
  });
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', ScriptedWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('queries typed while a worker starts wait for it, and only the last is scanned', async () => {
  const results = typeQueries('a', 'ab', 'abc');
  await vi.advanceTimersByTimeAsync(1000);
  await workers[0].reply(started, done('of a'));
  await workers[0].reply(done('of abc'));
  expect(await Promise.all(results)).toEqual(['cancelled', 'cancelled', 'of abc']);
  expect(workers).toMatchObject([{ requests: ['a', 'abc'], terminated: false }]);
});

test('a cancelled scan that runs away is ended, and the next gets a new worker', async () => {
  const results = typeQueries('runaway', 'next');
  await workers[0].reply(started);
  await vi.advanceTimersByTimeAsync(100);
  await workers[1].reply(started, done('of next'));
  expect(await Promise.all(results)).toEqual(['cancelled', 'of next']);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('the chunks of one search queue in one worker, and each has the whole time limit', async () => {
  const { scan } = workerScanner(() => 5);
  const { signal } = new AbortController();
  const results = ['a', 'b', 'runaway', 'd'].map((text) => scan(text, signal).catch(({ message }) => message));
  await workers[0].reply(started);
  for (const text of ['a', 'b']) {
    await vi.advanceTimersByTimeAsync(4000);
    await workers[0].reply(done(`of ${text}`));
  }
  await vi.advanceTimersByTimeAsync(5000);
  const timedOut = expect.stringContaining('Timed out after 5 s');
  expect(await Promise.all(results)).toEqual(['of a', 'of b', timedOut, timedOut]);
  expect(workers).toMatchObject([{ terminated: true }]);
});

test('workers that were started ahead are used, and end when idle', async () => {
  const { scan, prepare } = workerScanner(() => 5);
  prepare();
  prepare();
  const result = scan('a', new AbortController().signal);
  await workers[0].reply(started, done('of a'));
  expect(await result).toBe('of a');
  await vi.advanceTimersByTimeAsync(20_000);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, true, true]);
});
