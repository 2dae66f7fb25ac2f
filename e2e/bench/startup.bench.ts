import { cpSync, readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { GIT_ENVIRONMENT, RealRepository } from '../../src-main/hosts/git/fixtures/real-repository';
import { Editor } from '../support/editor';
import { withDriven, withLaunched } from './support/launch';
import { lazyExtension, scriptPlugin, userFolderWith } from './support/plugins';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { KB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { interleave, measuring, median } from './support/statistics';
import { emptyWindow, monaco, potamus, type Subject } from './support/subjects';

const CACHES_WRITTEN_MS = 4000;
const TABS = 20;

const scripts = (length: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length }, (_, id) => [`bench${id}.hejs`, scriptPlugin(id)]));

/** A window left in a trusted repository of this project's shared code, with a file of several screens in front. */
async function leftInProject(): Promise<Subject> {
  Object.assign(process.env, GIT_ENVIRONMENT);
  const project = RealRepository.init(scratchFolder());
  cpSync('src-shared', project.root, { recursive: true });
  project.commit('All', { 'tsconfig.json': '{ "compilerOptions": { "lib": ["es2024", "dom"] } }' });
  const others = readdirSync(project.path('core/files')).filter((name) => name.endsWith('.ts'));
  const tabs = [...others.slice(0, TABS - 1).map((name) => `core/files/${name}`), 'core/editor-core.ts'];
  const subject = potamus(undefined, userFolderWith(scripts(5)));
  const args = [...subject.args, '--trust', project.root, ...tabs.map((name) => project.path(name))];
  await withDriven({ ...subject, args }, async (page, app) => {
    const editor = await new Editor(app, page).ready();
    await page.waitForSelector('[data-indicator=git-branch]');
    await editor.quit();
  });
  return subject;
}

const file = writeRealC(100 * KB);
const extensions = Array.from({ length: 50 }, (_, id) => lazyExtension(id));
const subjects = {
  'Empty window': await emptyWindow(),
  Monaco: await monaco(file),
  Potamus: potamus(file),
  'Potamus with plugins': potamus(file, userFolderWith(Object.assign(scripts(10), ...extensions))),
  'Potamus in a project': await leftInProject(),
};

for (const subject of Object.values(subjects)) await withLaunched(subject, () => delay(CACHES_WRITTEN_MS));
const samples = await interleave(
  numberOption('rounds', 9),
  measuring(subjects, (subject) => withLaunched(subject, async ({ elapsedMs }) => elapsedMs)),
);

// The figures mean nothing unless all of it does load.
await withDriven(subjects['Potamus with plugins'], async (page, app) => {
  const editor = await new Editor(app, page).ready();
  await editor.command('Bench.Script9');
  await editor.command('bench49.run');
});
await withDriven(subjects['Potamus in a project'], async (page, app) => {
  const editor = await new Editor(app, page).ready();
  await expect(editor.tabs).toHaveCount(TABS);
  await editor.command('Bench.Script4');
  await page.waitForSelector('[data-pane=project] [role=treeitem]');
  await page.waitForSelector('[data-indicator=git-branch]');
  await page.waitForSelector('[data-indicator=language-server] .codicon-check');
});

const ratio = (name: string, peer: string) => median(samples[name]) / median(samples[peer]);
printTable([
  ['Launch to coloured text', 'ms', '× empty window'],
  ...Object.keys(samples).map((name) => [name, summary(samples[name]), ratio(name, 'Empty window').toFixed(2)]),
]);
printTarget('against the empty window', ratio('Potamus', 'Empty window'), 1.15);
printTarget(`with git, ${TABS} tabs, 5 scripts and a server`, ratio('Potamus in a project', 'Empty window'), 1.25);
printTarget('against Monaco', ratio('Potamus', 'Monaco'), 1);
printTarget('with 10 script plugins and 50 extensions', ratio('Potamus with plugins', 'Potamus'), 1.05);
