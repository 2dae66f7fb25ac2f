// npm run bench -- idle [--rounds=N]
import { setTimeout as delay } from 'node:timers/promises';
import { withDriven, withLaunched } from './support/launch';
import { scriptPlugin, userFolderWith } from './support/plugins';
import { activityOf, memoryByProcess, memoryOf, totalOf } from './support/processes';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { KB } from './support/sample-c';
import { interleave, measuring, median } from './support/statistics';
import { emptyWindow, monaco, potamus } from './support/subjects';

const EARLY_MS = 10_000;
/** Idle workers have ended by then, and V8 has given back what starting took. */
const SETTLE_MS = 40_000;
const SCRIPTS = 5;
const WATCH_SECONDS = 10;

/** Runs in main. A repeating timer calls back without being made anew, so it is the calls that are counted. */
async function countCallbacks(_electron: unknown, seconds: number): Promise<number> {
  const hooks = process.getBuiltinModule('node:async_hooks');
  let count = 0;
  const hook = hooks.createHook({ before: () => void (hooks.executionAsyncResource() instanceof Promise || count++) });
  await new Promise((resolve) => {
    setTimeout(resolve, seconds * 1000);
    hook.enable();
  });
  hook.disable();
  // The timer above is one of them.
  return count - 1;
}

const file = writeRealC(100 * KB);
const scripts = Array.from({ length: SCRIPTS }, (_, id) => [`script${id}.hejs`, scriptPlugin(id)]);
const ours = potamus(file, userFolderWith(Object.fromEntries(scripts)));

// Chromium wakes any window now and then, so polling is looked for where it would be: in the editor's own code.
// This launch comes first because it also fills the caches.
const { pageMs, mainCallbacks } = await withDriven(ours, async (page, app) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const scriptMs = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
  await page.waitForSelector(ours.coloured);
  await delay(SETTLE_MS);
  const before = await scriptMs();
  const mainCallbacks = await app.evaluate(countCallbacks, WATCH_SECONDS);
  const pageMs = (await scriptMs()) - before;
  await page.getByRole('menuitem', { name: 'Tools' }).click();
  for (let id = 0; id < SCRIPTS; id++) await page.getByRole('menuitem', { name: `Bench script ${id}` }).waitFor();
  return { pageMs, mainCallbacks };
});

const subjects = { 'Empty window': await emptyWindow(), Monaco: await monaco(file), Potamus: ours };
const samples = await interleave(
  numberOption('rounds', 1),
  measuring(subjects, (subject) =>
    withLaunched(subject, async ({ pid }) => {
      await delay(EARLY_MS);
      const early = memoryOf(pid);
      await delay(SETTLE_MS - EARLY_MS);
      const activity = await activityOf(pid, WATCH_SECONDS);
      const processes = memoryByProcess(pid);
      return { ...activity, early, processes, memory: totalOf(processes) };
    }),
  ),
);

const names = Object.keys(samples);
const values = (name: string, key: string) => samples[name].map((sample) => sample[key]);
printTable([
  ['All processes', `PSS after ${EARLY_MS / 1000} s, MB`, 'PSS when idle, MB', 'CPU, ms/s', 'Wake-ups/s'],
  ...names.map((name) => [
    name,
    summary(values(name, 'early')),
    summary(values(name, 'memory')),
    summary(values(name, 'cpuMs'), 1),
    summary(values(name, 'wakeUps')),
  ]),
]);
const roles = new Set(names.flatMap((name) => samples[name][0].processes.map(({ role }) => role)));
const sizesOf = (name: string, role: string) =>
  samples[name].map(({ processes }) => totalOf(processes.filter((one) => one.role === role)));
printTable([
  ['PSS when idle, MB', ...names],
  ...[...roles].map((role) => [role, ...names.map((name) => summary(sizesOf(name, role)))]),
]);
const ratio = median(values('Potamus', 'memory')) / median(values('Empty window', 'memory'));
printTarget(`memory with ${SCRIPTS} scripts against the empty window`, ratio, 1.3);
printTarget(`script run by the page in ${WATCH_SECONDS} s`, pageMs, 0, 'ms');
printTarget(`callbacks run by main in ${WATCH_SECONDS} s`, mainCallbacks, 0, 'calls');
