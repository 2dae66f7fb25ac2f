import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { withDriven } from './support/launch';
import { activityOf } from './support/processes';
import { realC, writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { MB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { interleave, median, percentile } from './support/statistics';
import { monaco, potamus, type Subject } from './support/subjects';
import { watchForText } from './support/text-watch';
import { typeAndMeasure } from './support/typing';

const ROUNDS = numberOption('rounds', 3);
const KEYS = numberOption('keys', 60);
const SEARCHED_MB = numberOption('mb', 100);
const PATTERN = String.raw`sqlite3\w+\(`;
const QUIET = { cpuMs: 100, withinSeconds: 30 };

const whenEditable = <T>(subject: Subject, use: (page: Page, pid: number) => Promise<T>) =>
  withDriven(subject, async (page, app) => {
    await page.waitForSelector(subject.editable, { state: 'attached' });
    return use(page, app.process().pid);
  });

/** Keeps typing on the one line: the typed text has line breaks, which would cut it short. */
async function typeInLongLine(page: Page): Promise<number[]> {
  await page.evaluate(() => {
    const swallowEnter = (event: KeyboardEvent) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('keydown', swallowEnter, true);
  });
  return typeAndMeasure(page, KEYS);
}

/** How long `count` takes, and the longest time in which the page could not have answered a key. */
async function timeCount(page: Page, pid: number, count: () => Promise<unknown>) {
  // What follows the opening of a file is over first.
  for (let second = 0; second < QUIET.withinSeconds; second++)
    if ((await activityOf(pid, 1)).cpuMs < QUIET.cpuMs) break;
  await page.evaluate(`
    globalThis.pause = 0;
    let last = performance.now();
    setInterval(() => { pause = Math.max(pause, performance.now() - last); last = performance.now(); }, 4);`);
  const started = performance.now();
  await count();
  const elapsed = performance.now() - started;
  return { elapsed, pause: await page.evaluate<number>('new Promise((done) => setTimeout(() => done(pause), 20))') };
}

const longLine = path.join(scratchFolder(), 'line.txt');
writeFileSync(
  longLine,
  realC(5 * MB)
    .toString('latin1')
    .replaceAll('\n', ' '),
);
const typing = await interleave(ROUNDS, {
  Monaco: async () => whenEditable(await monaco(longLine), typeInLongLine),
  Potamus: () => whenEditable(potamus(longLine), typeInLongLine),
});

const large = writeRealC(SEARCHED_MB * MB);
const total = readFileSync(large, 'latin1').match(new RegExp(PATTERN, 'gi')).length;
const counting = await interleave(ROUNDS, {
  Monaco: async () =>
    whenEditable(await monaco(large), (page, pid) =>
      timeCount(page, pid, async () => {
        // Its find bar stops at 19,999 matches. This is the call behind it, without that limit and with nothing drawn.
        const find = `peer.view.getModel().findMatches(${JSON.stringify(PATTERN)}, false, true, false, null, false, 1e9)`;
        if ((await page.evaluate(`${find}.length`)) !== total) throw new Error('Monaco counted wrongly.');
      }),
    ),
  Potamus: () =>
    whenEditable(potamus(large), async (page, pid) => {
      await page.waitForSelector('.cm-content:not([aria-readonly=true])');
      await page.keyboard.press('Control+F');
      await page.keyboard.press('Alt+R');
      const counted = await watchForText(page, '[aria-label=Matches]', `1 of ${total.toLocaleString('en')}`);
      return timeCount(page, pid, async () => {
        await page.keyboard.insertText(PATTERN);
        await counted();
      });
    }),
});

const row = (title: string, values: (name: string) => number[]) => [
  title,
  summary(values('Potamus'), 1),
  summary(values('Monaco'), 1),
  (median(values('Potamus')) / median(values('Monaco'))).toFixed(2),
];
printTable([
  ['In ms', 'Potamus', 'Monaco', 'Ratio'],
  row('Work per key in a 5 MB line, median', (name) => typing[name].map((work) => percentile(work, 50))),
  row('The same, 95th percentile', (name) => typing[name].map((work) => percentile(work, 95))),
  row(`Counting a pattern's matches in ${SEARCHED_MB} MB`, (name) => counting[name].map(({ elapsed }) => elapsed)),
  row('Longest freeze while counting', (name) => counting[name].map(({ pause }) => pause)),
]);
const countMs = (name: string) => median(counting[name].map(({ elapsed }) => elapsed));
printTarget("counting a pattern, of Monaco's time", countMs('Potamus') / countMs('Monaco'), 1);
