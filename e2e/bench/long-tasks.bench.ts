// Options: --rounds=N, and --mb=N for another size than 10.
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { Editor } from '../support/editor';
import { untilLabelled } from './support/labelled';
import { withDriven } from './support/launch';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { MB } from './support/sample-c';
import { interleave, median } from './support/statistics';
import { monaco, potamus } from './support/subjects';
import { until } from './support/until';

const SETTLE_MS = 2000;
const FRAME_MS = 16;

/** The longest task on the interface thread during `action`, in ms. */
async function longestTask(page: Page, action: () => Promise<unknown>) {
  const session = await page.context().newCDPSession(page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => value.forEach((event) => events.push(event)));
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'] },
  });
  await action();
  await delay(SETTLE_MS);
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ]);
  const threadOf = (event) => `${event.pid}/${event.tid}`;
  const interfaceThreads = new Set(events.filter((event) => event.args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && interfaceThreads.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the interface thread.');
  return tasks.reduce((longest, task) => Math.max(longest, task.dur ?? 0), 0) / 1000;
}

const shown = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;

async function scroll(page: Page, coloured: string): Promise<void> {
  await page.mouse.move(700, 400);
  for (let step = 0; step < 60; step++) await Promise.all([page.mouse.wheel(0, 360), delay(FRAME_MS)]);
  for (let step = 0; step < 30; step++) await page.keyboard.press('PageDown', { delay: FRAME_MS });
  await page.keyboard.press('Control+End');
  await until(page, shown(coloured));
}

const megabytes = numberOption('mb', 10);
const file = writeRealC(megabytes * MB);

async function inMonaco() {
  const subject = await monaco();
  return withDriven(subject, async (page) => {
    await until(page, 'globalThis.peer');
    await delay(SETTLE_MS);
    const opening = await longestTask(page, () => page.evaluate(`peer.open(${JSON.stringify(pathToFileURL(file))})`));
    return { opening, scrolling: await longestTask(page, () => scroll(page, subject.editable)) };
  });
}

function inPotamus() {
  const subject = potamus();
  return withDriven(subject, async (page, app) => {
    await (await new Editor(app, page).ready()).answerOpenDialog(file);
    await delay(SETTLE_MS);
    const opening = await longestTask(page, async () => {
      await page.keyboard.press('Control+O');
      await until(page, shown(subject.coloured));
      await untilLabelled(page);
    });
    await page.keyboard.press('Control+Home');
    return { opening, scrolling: await longestTask(page, () => scroll(page, subject.coloured)) };
  });
}

const samples = await interleave(numberOption('rounds', 3), { Monaco: inMonaco, Potamus: inPotamus });
const values = (name: string, phase: string) => samples[name].map((sample) => sample[phase]);
printTable([
  [`Longest task, ${megabytes} MB of C`, 'Opening and labelling, ms', 'Scrolling, ms'],
  ...Object.keys(samples).map((name) => [name, summary(values(name, 'opening')), summary(values(name, 'scrolling'))]),
]);
printTarget('opening and labelling', median(values('Potamus', 'opening')), 50, 'ms');
printTarget('scrolling', median(values('Potamus', 'scrolling')), 50, 'ms');
