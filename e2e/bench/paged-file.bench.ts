// Opens a file above the size limit beside one of 10 MB, and searches it beside ripgrep.
// Options: --rounds=N, and --mb=N for a size other than 5 GB.
import type { ElectronApplication, Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ripgrepPath } from '../../src-main/base/programs/ripgrep-path';
import { withDriven } from './support/launch';
import { memoryOf } from './support/processes';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { MB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { interleave, median } from './support/statistics';
import { potamus } from './support/subjects';
import { watchForText } from './support/text-watch';

const NEEDLE = 'needle_at_the_end';
const SETTLE_MS = 1500;
const megabytes = numberOption('mb', 5120);
if (megabytes <= 512) throw new Error('--mb must be above 512, or the file is not paged.');

const small = writeRealC(10 * MB);
const huge = join(scratchFolder(), 'huge.c');
const block = readFileSync(small);
for (let written = 0; written < megabytes * 2 ** 20; written += block.length) appendFileSync(huge, block);
// Flushed, so that no measurement shares the disk with writing the file out.
appendFileSync(huge, `int ${NEEDLE};\n`, { flush: true });

function timeRipgrep(): number {
  const start = performance.now();
  execFileSync(ripgrepPath(), ['--no-config', '--ignore-case', '--fixed-strings', NEEDLE, huge]);
  return performance.now() - start;
}

/** From a click until an element with this text is painted. */
async function timeClick(page: Page, button: string, selector: string, text = ''): Promise<number> {
  await watchForText(page, selector, text);
  return page.evaluate(async (button) => {
    const start = performance.now();
    document.querySelector<HTMLElement>(button).click();
    await globalThis.textIsThere;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
  }, button);
}

function opening<T>(file: string, then: (page: Page, extraMb: () => number) => Promise<T>) {
  return withDriven(potamus(), async (page, app: ElectronApplication) => {
    await page.waitForFunction(() => document.body?.hasAttribute('data-settled'));
    await app.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
    }, file);
    await delay(SETTLE_MS);
    const before = memoryOf(app.process().pid);
    const firstMs = await timeClick(page, '[role=toolbar] [aria-label^=Open]', '.cm-line');
    return { firstMs, ...(await then(page, () => memoryOf(app.process().pid) - before)) };
  });
}

async function search(page: Page, extraMb: () => number) {
  await page.keyboard.press('Control+F');
  await page.getByRole('textbox', { name: 'Find' }).fill(NEEDLE);
  await delay(SETTLE_MS);
  // The first run brings the file into the system's cache, for both.
  timeRipgrep();
  const ripgrepMs = timeRipgrep();
  const searchMs = await timeClick(page, '[aria-label="Next Match"]', '.cm-line', NEEDLE);
  await page.getByText(/^Ln [\d,]{7,}$/).waitFor({ timeout: 600_000 });
  return { ripgrepMs, searchMs, extraMb: extraMb() };
}

const samples = await interleave<Record<string, number>>(numberOption('rounds', 3), {
  small: () => opening(small, async () => ({})),
  huge: () => opening(huge, search),
});
const values = (key: string, file = 'huge') => samples[file].map((sample) => sample[key]);
printTable([
  [`${megabytes} MB`, 'Potamus', 'Beside'],
  ['First screen, beside a 10 MB file (ms)', summary(values('firstMs')), summary(values('firstMs', 'small'))],
  ['Find a word at the end, beside ripgrep (ms)', summary(values('searchMs')), summary(values('ripgrepMs'))],
  ['Extra memory after that, with all lines counted (MB)', summary(values('extraMb')), ''],
]);
printTarget(
  "first screen, of a 10 MB file's time",
  median(values('firstMs')) / median(values('firstMs', 'small')),
  1.5,
);
printTarget("search, of ripgrep's time", median(values('searchMs')) / median(values('ripgrepMs')), 1.3);
printTarget('extra memory', median(values('extraMb')), 200, 'MB');
