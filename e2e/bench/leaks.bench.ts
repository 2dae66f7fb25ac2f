// npm run bench -- leaks [--files=N] [--reloads=N]
// Opens, edits and closes files of real C that clangd checks, reloads a plugin, and sees what stays in memory.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { findCommand } from '../../src-main/base/programs/find-command';
import { Editor } from '../support/editor';
import { withDriven } from './support/launch';
import { scriptPlugin } from './support/plugins';
import { memoryByProcess, totalOf } from './support/processes';
import { realC } from './support/real-c';
import { numberOption, printTable, printTarget } from './support/report';
import { KB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { potamus } from './support/subjects';
import { until } from './support/until';

const FILES = numberOption('files', 500);
const RELOADS = numberOption('reloads', 100);
const WARM_UP = { files: 30, reloads: 10 };
const POLL_MS = 10;
const SETTLE_MS = 5000;
const MODIFIED = `document.querySelector('[role=tab][data-modified=true]')`;
const SERVER_ROLES = /^(clangd.*|tee|sh)$/;

const [project, userDir] = [scratchFolder(), scratchFolder()];
const plugin = path.join(scratchFolder(), 'reloaded.hejs');
const serverInput = path.join(scratchFolder(), 'server-input');
const text = realC(50 * KB).toString();
let serial = 0;

/** All are there from the start, or the project's tree would grow meanwhile. */
const unopened = Array.from({ length: 1 + WARM_UP.files + FILES }, (_, number) => {
  const file = path.join(project, `file-${number}.c`);
  writeFileSync(file, `int number_${number} = missing_${number};\n${text}`);
  return file;
});

async function useRecordedServer(): Promise<void> {
  const clangd = await findCommand('clangd', []);
  if (!clangd) throw new Error('This benchmark needs clangd.');
  const command = `sh -c 'tee "$0" | "$1" --log=error' "${serverInput}" "${clangd}"`;
  mkdirSync(path.join(userDir, 'user'));
  const settings = { 'languageServers.servers': { clangd: { command } } };
  writeFileSync(path.join(userDir, 'user/settings.json'), JSON.stringify(settings));
}

function filesToldOf(method: string): Set<string> {
  const messages = readFileSync(serverInput, 'utf8').split(/Content-Length: \d+\r\n\r\n/);
  const told = messages.filter(Boolean).map((message) => JSON.parse(message));
  return new Set(told.filter((one) => one.method === method).map(({ params }) => params.textDocument.uri));
}

async function openAndClose(editor: Editor, coloured: string): Promise<void> {
  const file = unopened.shift();
  const isInFront = `document.title.includes('${path.basename(file)}')`;
  // Every other file is closed while the server is still at work on it.
  const awaited = unopened.length % 2 === 0 ? '.cm-lintRange-error' : coloured;
  await editor.answerOpenDialog(file);
  await editor.press('Control+O');
  await until(editor.page, `${isInFront} && document.querySelector('${awaited}')`, POLL_MS);
  if (unopened.length % 5 === 0) {
    await editor.type('int typed;');
    await until(editor.page, MODIFIED, POLL_MS);
    await editor.press('Control+S');
    await until(editor.page, `!${MODIFIED}`, POLL_MS);
  }
  await editor.press('Control+W');
  await until(editor.page, `!${isInFront}`, POLL_MS);
}

async function reloadPlugin(editor: Editor): Promise<void> {
  const greeting = `Loaded as number ${++serial}.`;
  writeFileSync(plugin, `${scriptPlugin('reloaded')}status("${greeting}");`);
  await editor.answerOpenDialog(plugin);
  await editor.menu('Tools', 'Execute');
  await until(editor.page, `document.body.textContent.includes('${greeting}')`, POLL_MS);
}

async function settledMemory({ page, app }: Editor) {
  const session = await page.context().newCDPSession(page);
  await delay(SETTLE_MS);
  await session.send('HeapProfiler.collectGarbage');
  const mainHeap = await app.evaluate(() => (globalThis.gc(), process.memoryUsage().heapUsed));
  await delay(SETTLE_MS);
  const processes = memoryByProcess(app.process().pid);
  return {
    editor: totalOf(processes.filter(({ role }) => !SERVER_ROLES.test(role))),
    server: totalOf(processes.filter(({ role }) => SERVER_ROLES.test(role))),
    pageHeap: (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20,
    mainHeap: mainHeap / 2 ** 20,
    ...(await session.send('Memory.getDOMCounters')),
  };
}

await useRecordedServer();
const subject = potamus(unopened.shift(), userDir);
const args = [...subject.args, '--trust', project, '--js-flags=--expose-gc'];
const { before, after, opened, closed } = await withDriven({ ...subject, args }, async (page, app) => {
  const editor = await new Editor(app, page).ready();
  await until(page, `document.querySelector('.cm-lintRange-error')`);
  const churn = async (files: number, reloads: number) => {
    for (let count = 0; count < files; count++) await openAndClose(editor, subject.coloured);
    for (let count = 0; count < reloads; count++) await reloadPlugin(editor);
    return await settledMemory(editor);
  };
  return {
    before: await churn(WARM_UP.files, WARM_UP.reloads),
    after: await churn(FILES, RELOADS),
    opened: filesToldOf('textDocument/didOpen'),
    closed: filesToldOf('textDocument/didClose'),
  };
});

const row = (title: string, key: string, digits = 1) => [
  title,
  before[key].toFixed(digits),
  after[key].toFixed(digits),
];
printTable([
  [`${FILES} files, ${RELOADS} plugin reloads`, 'Before', 'After'],
  row("The editor's processes, MB", 'editor'),
  row('clangd, MB', 'server'),
  row("The page's heap, MB", 'pageHeap'),
  row("Main's heap, MB", 'mainHeap'),
  row('DOM nodes', 'nodes', 0),
  row('Event listeners', 'jsEventListeners', 0),
]);
const files = WARM_UP.files + FILES;
console.log(`The server was told of ${opened.size} files opened and ${closed.size} closed. One stays open.`);
printTarget("the editor's memory afterwards", after.editor / before.editor, 1.1);
printTarget(
  'closes that the server was not told of',
  files - [...closed].filter((uri) => opened.has(uri)).length,
  0,
  'files',
);
