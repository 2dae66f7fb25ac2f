import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ElectronApplication, Page } from '@playwright/test';
import { ripgrepPath } from '../../src-main/base/programs/ripgrep-path';
import { Editor } from '../support/editor';
import { withDriven } from './support/launch';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { scratchFolder } from './support/scratch';
import { watchStalls } from './support/stalls';
import { interleave, median } from './support/statistics';
import { potamus } from './support/subjects';
import { watchForText } from './support/text-watch';

const WORDS = ['user', 'table', 'render', 'socket', 'index', 'model', 'parser', 'cache', 'theme', 'queue', 'report'];
/** Each matches once in one file of a hundred, so that every file must be read. The others have `a`, `b` and `c` too. */
const SOUGHT = ['needle', String.raw`\d+`, '(a|b)c'];
const TREE_ACTIONS = ['Expand the folder', 'Notice a new file'];

/** All files are in one folder, which is the hardest case for the tree. */
function project(count: number): string {
  const root = scratchFolder();
  mkdirSync(path.join(root, 'all'));
  for (let index = 0; index < count; index++) {
    const name = `${WORDS[index % 11]}-${WORDS[index % 7]}-${index}.c`;
    const text = 'static bool value = cold;\n'.repeat(20) + (index % 100 === 0 ? `needle(abc, ${index});\n` : '');
    writeFileSync(path.join(root, 'all', name), text);
  }
  // The files and their first access times are written out now, and not during a measurement.
  timeRipgrep('needle', root);
  execFileSync('sync', ['--file-system', root]);
  return root;
}

function timeRipgrep(pattern: string, root: string): number {
  const started = performance.now();
  execFileSync(ripgrepPath(), ['--no-config', '--ignore-case', '--line-number', pattern, '.'], { cwd: root });
  return performance.now() - started;
}

async function measureActions(page: Page, app: ElectronApplication, root: string, count: number) {
  await new Editor(app, page).ready();
  const { results, measure, shows } = await watchStalls(page, app);
  await page.getByRole('treeitem').first().click();
  await page.keyboard.press('ArrowRight');
  await shows('.project-pane', 'all');
  await page.keyboard.press('ArrowDown');

  await measure('Expand the folder', () => page.keyboard.press('ArrowRight').then(() => shows('.project-pane', '.c')));
  await measure('50 × Page Down', async () => {
    for (let step = 0; step < 50; step++) await page.keyboard.press('PageDown');
  });
  await page.keyboard.press('Home');
  await measure('Notice a new file', () => {
    const name = `0-${-Date.now()}.c`;
    writeFileSync(path.join(root, 'all', name), '');
    return shows('.project-pane', name);
  });
  await measure('Go to File, first answer', () =>
    page.keyboard.press('Control+P').then(() => shows('.quick-pick', '.c')),
  );
  await measure('Go to File, a query', () =>
    page.keyboard.insertText('usus77').then(() => shows('.quick-pick .row', 'user-user-77.c')),
  );
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+Shift+F');
  const find = page.getByRole('textbox', { name: 'Find in files' });
  /** Timed from Enter, as ripgrep is from its start. */
  const search = async (name: string, text: string, matches: number) => {
    let ms = 0;
    await measure(name, async () => {
      await find.fill(text);
      const found = await watchForText(
        page,
        '.search-summary:has(.codicon-refresh)',
        `${matches.toLocaleString('en')} matches`,
      );
      const started = performance.now();
      await page.keyboard.press('Enter');
      await found();
      ms = performance.now() - started;
    });
    results[name].ms = ms;
  };
  const ripgrep: Record<string, number> = {};
  for (const pattern of SOUGHT) {
    if (pattern === SOUGHT[1]) {
      await find.fill('');
      await page.getByRole('button', { name: 'Regular Expression' }).click();
    }
    // The first run brings the files into the system's cache, for both.
    timeRipgrep(pattern, root);
    await search(`Find ${pattern}`, pattern, count / 100);
    ripgrep[pattern] = timeRipgrep(pattern, root);
  }
  await search('Find, up to the limit', '[u-w]alue', Math.min(count * 20, 50_000));
  return { results, ripgrep };
}

function inPotamus(count: number) {
  const root = project(count);
  return () => withDriven(potamus(root), (page, app) => measureActions(page, app, root, count));
}

const samples = await interleave(numberOption('rounds', 3), { small: inPotamus(1000), large: inPotamus(100_000) });

const values = (size: string, action: string, key: string) => samples[size].map(({ results }) => results[action][key]);
const cell = (action: string, key: string) =>
  `${summary(values('large', action, key))} / ${median(values('small', action, key)).toFixed(0)}`;
printTable([
  ['100,000 files / 1,000 files', 'Time, ms', 'Longest stall of the window, ms', 'Longest stall of main, ms'],
  ...Object.keys(samples.large[0].results).map((action) => [
    action,
    ...['ms', 'window', 'main'].map((key) => cell(action, key)),
  ]),
]);
for (const pattern of SOUGHT) {
  const alone = samples.large.map(({ ripgrep }) => ripgrep[pattern]);
  const ratio = median(values('large', `Find ${pattern}`, 'ms')) / median(alone);
  printTarget(`Find in Files for ${pattern}, of ripgrep's ${summary(alone)} ms`, ratio, 1.3);
}
for (const action of TREE_ACTIONS) {
  for (const thread of ['window', 'main'])
    printTarget(`${action}: longest stall (${thread})`, median(values('large', action, thread)), 50, 'ms');
}
