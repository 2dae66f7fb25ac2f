// Opens large C files in a running window, beside Monaco, uses the labels and folds of the largest that has any,
// and types in one very long line.
// Options: --rounds=N, and --mb=N for one size instead of 10 and 100 (5 is the long line, 128 the labels).
import type { ElectronApplication, Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { Editor } from '../support/editor';
import { PLACE, untilLabelled } from './support/labelled';
import { withDriven } from './support/launch';
import { memoryOf } from './support/processes';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { MB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { watchStalls } from './support/stalls';
import { interleave, median } from './support/statistics';
import { monaco, potamus } from './support/subjects';
import { until } from './support/until';

const SETTLE_MS = 3000;
const LONG_LINE_MB = 5;
const LABELLED_MB = 128;
const rounds = numberOption('rounds', 3);
const onlySize = numberOption('mb', 0);

type Open = (page: Page, app: ElectronApplication, file: string) => Promise<{ firstMs: number; editableMs: number }>;

const openInPotamus: Open = async (page, app, file) => {
  await app.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  }, file);
  return await page.evaluate(async () => {
    const start = performance.now();
    const paintedWhen = async (isThere: () => unknown) => {
      while (!isThere()) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      return performance.now() - start;
    };
    document.querySelector<HTMLElement>('[role=toolbar] [aria-label^=Open]').click();
    const firstMs = await paintedWhen(() => document.querySelector('.cm-line'));
    return { firstMs, editableMs: await paintedWhen(() => !document.querySelector('.file-bar progress')) };
  });
};

// Monaco shows nothing until it has everything.
const openInMonaco: Open = (page, _app, file) =>
  page.evaluate(async (url) => {
    const start = performance.now();
    await globalThis.peer.open(url);
    const elapsed = performance.now() - start;
    return { firstMs: elapsed, editableMs: elapsed };
  }, pathToFileURL(file).href);

type Measure<T> = (page: Page, app: ElectronApplication, open: Open) => Promise<T>;

/** Each run has a new user folder, so that no tab comes back from the one before. */
const run = <T>(subject, isReady: () => unknown, open: Open, measure: Measure<T>) =>
  withDriven(subject, async (page, app) => {
    await page.waitForFunction(isReady);
    await delay(SETTLE_MS / 2);
    return await measure(page, app, open);
  });

const inPotamus = <T>(measure: Measure<T>) =>
  run(potamus(), () => document.body?.hasAttribute('data-settled'), openInPotamus, measure);

const inBoth = <T>(measure: Measure<T>) =>
  interleave(rounds, {
    Potamus: () => inPotamus(measure),
    Monaco: async () => run(await monaco(), () => globalThis.peer, openInMonaco, measure),
  });

/** Memory is read once Potamus has found all the labels and folds. */
async function openWholly(page: Page, app: ElectronApplication, open: Open, file: string) {
  const before = memoryOf(app.process().pid);
  const started = performance.now();
  const times = await open(page, app, file);
  if (open === openInPotamus) await untilLabelled(page);
  const labelledMs = open === openInPotamus ? performance.now() - started : NaN;
  await delay(SETTLE_MS);
  return { ...times, labelledMs, extraMb: memoryOf(app.process().pid) - before };
}

const OPENING = {
  firstMs: 'First screen (ms)',
  editableMs: 'Editable (ms)',
  labelledMs: 'Labelled to the end (ms)',
  extraMb: 'Extra memory (MB)',
};

function printOpening(megabytes: number, samples: Record<string, Awaited<ReturnType<typeof openWholly>>[]>) {
  const cell = (values: number[]) => (values.some(Number.isNaN) ? '' : summary(values));
  printTable([
    [`${megabytes} MB`, ...Object.values(OPENING)],
    ...Object.entries(samples).map(([name, all]) => [
      name,
      ...Object.keys(OPENING).map((key) => cell(all.map((one) => one[key]))),
    ]),
  ]);
}

async function measureOpening(megabytes: number) {
  const file = writeRealC(megabytes * MB);
  const samples = await inBoth((page, app, open) => openWholly(page, app, open, file));
  printOpening(megabytes, samples);
  if (megabytes < 100) return;
  const values = (name: string, key: keyof typeof OPENING) => samples[name].map((sample) => sample[key]);
  const ratio = (key: keyof typeof OPENING) => median(values('Potamus', key)) / median(values('Monaco', key));
  printTarget("first screen, of Monaco's time", ratio('firstMs'), 0.25);
  printTarget("fully editable, of Monaco's time", ratio('editableMs'), 1);
  printTarget("extra memory, of the file's size", median(values('Potamus', 'extraMb')) / megabytes, 3);
}

/** One round. Monaco has neither labels nor folding at this size, so there is no peer. */
async function measureLabels() {
  const file = writeRealC(LABELLED_MB * MB);
  const { opening, results } = await inPotamus(async (page, app, open) => {
    const opening = await openWholly(page, app, open, file);
    printOpening(LABELLED_MB, { Potamus: [opening] });
    const { results, measure, shows } = await watchStalls(page, app);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const isFolded = `document.querySelector('.cm-foldPlaceholder')`;
    await measure('Open Go to Symbol', async () => {
      await press('Control+Shift+O');
      await until(page, `document.querySelector('.quick-pick [role=option]')`, 10);
    });
    await measure('Search all symbols', async () => {
      await page.keyboard.insertText('sqlite3BtreeOpen');
      await shows('.quick-pick [role=option]', 'sqlite3BtreeOpen');
    });
    await press('Enter', 'Home');
    await measure('Label a new function', async () => {
      await page.keyboard.insertText('int newcomer(void){ return 1; } ');
      await press('Home');
      for (let step = 0; step < 5; step++) await press('ArrowRight');
      await until(page, `${PLACE}?.includes('newcomer')`, 10);
    });
    await measure('Open the outline', async () => {
      await new Editor(app, page).menu('View', 'Outline');
      await until(page, `document.querySelector('.outline [role=treeitem]')`, 10);
    });
    // Both work from the top down, so the end of the text shows when they are done.
    await page.locator('.cm-content').press('Control+End');
    await measure('Fold All', async () => {
      await press('Control+K', 'Control+0');
      await until(page, isFolded, 10);
    });
    await measure('Unfold All', async () => {
      await press('Control+K', 'Control+J');
      await until(page, `!${isFolded}`, 10);
    });
    return { opening, results };
  });
  printTable([
    [`With the labels of ${LABELLED_MB} MB`, 'Time (ms)', 'Longest stall of the window (ms)'],
    ...Object.entries(results).map(([name, { ms, window }]) => [name, ms.toFixed(0), window.toFixed(0)]),
  ]);
  printTarget("extra memory with labels, of the file's size", opening.extraMb / LABELLED_MB, 3);
}

async function measureLongLine() {
  const file = join(scratchFolder(), 'one-line.c');
  const statement = 'total = add(total, "text", 42); ';
  writeFileSync(file, statement.repeat((LONG_LINE_MB * MB) / statement.length));
  const samples = await inBoth(async (page, app, open) => {
    await open(page, app, file);
    await page.keyboard.press('Control+End');
    await delay(SETTLE_MS);
    const times: number[] = [];
    for (const key of '12345678901234567890') {
      const start = performance.now();
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      times.push(performance.now() - start);
    }
    return median(times);
  });
  printTable([
    [`One line of ${LONG_LINE_MB} MB`, 'Key to paint at its end (ms)'],
    ...Object.entries(samples).map(([name, times]) => [name, summary(times)]),
  ]);
}

if (onlySize === LONG_LINE_MB) await measureLongLine();
else if (onlySize === LABELLED_MB) await measureLabels();
else if (onlySize) await measureOpening(onlySize);
else
  for (const measure of [() => measureOpening(10), () => measureOpening(100), measureLabels, measureLongLine])
    await measure();
