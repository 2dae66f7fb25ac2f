import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isAlive, scriptedCommand } from '../src-main/languages/servers/fixtures/scripted';
import { Editor, ROOT } from './support/editor';
import { notice } from './support/extensions';
import { expectSaved } from './support/files';
import { answerPrompt, clickInDialog, ProjectTree } from './support/project';
import { expect, test, type Scratch } from './support/test';

/** A real server's first answer waits for it to read its libraries. */
const STARTING = { timeout: 60_000 };
const PYRIGHT = `node "${join(ROOT, 'node_modules/pyright/langserver.index.js')}" --stdio`;

const indicator = (editor: Editor, text: string) =>
  editor.statusBar.getByRole('button', { name: `Language server: ${text}`, exact: true });
const errors = (editor: Editor) => editor.text.locator('.cm-lintRange-error');

function chooseServers(scratch: Scratch, servers: object) {
  scratch.write('user-dir/user/settings.json', JSON.stringify({ version: 1, 'languageServers.servers': servers }));
}

/** The text ends in a wrong name, after emoji. Mending it by completion must leave every other byte. */
async function mendLastWord(editor: Editor, wrong: string, start: string, right: string) {
  await expect(errors(editor)).toHaveText(wrong, STARTING);
  await errors(editor).dblclick();
  await editor.type(start);
  const chosen = editor.page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { selected: true });
  await expect(chosen).toContainText(right, STARTING);
  await editor.press('Tab');
  await expect(errors(editor)).toHaveCount(0, STARTING);
  await editor.press('Control+S');
}

test('Pyright waits for trust; it, clangd and TypeScript work through CRLF and emoji', async ({ launch, scratch }) => {
  test.slow();
  chooseServers(scratch, { Pyright: { command: PYRIGHT } });
  scratch.write('app/shapes.py', 'class Box:\r\n    breadth = 1\r\n');
  scratch.write('app/shapes.h', 'struct box { int breadth; };\r\n');
  scratch.write('app/shapes.ts', 'export const box = { breadth: 1 };\r\n');
  scratch.write('app/tsconfig.json', '{ "compilerOptions": { "lib": ["es5"] } }');
  const texts = {
    'main.py': 'from shapes import Box\r\n# 😀\r\nprint("😀😀", Box().wrong)\r\n',
    'main.c': '#include "shapes.h"\r\n// 😀\r\nint f(struct box b) { return /* 😀😀 */ b.wrong; }\r\n',
    'main.ts': 'import { box } from "./shapes";\r\n// 😀\r\nexport const n = "😀😀" + box.wrong;\r\n',
  };
  for (const [name, text] of Object.entries(texts)) scratch.write(`app/${name}`, text);
  const editor = await launch(scratch.path('app'), scratch.path('app/main.py'));

  await expect(indicator(editor, 'Pyright: needs trust')).toBeVisible();
  await notice(editor, 'Do you trust the folder app?').getByRole('button', { name: 'Trust', exact: true }).click();

  for (const [name, text] of Object.entries(texts)) {
    await test.step(name, async () => {
      await editor.open(scratch.path(`app/${name}`));
      await mendLastWord(editor, 'wrong', 'brea', 'breadth');
      await expect.poll(() => scratch.read(`app/${name}`)).toBe(text.replace('wrong', 'breadth'));
      await editor.press('ArrowLeft', 'F12');
      const declaring = name.replace('main', 'shapes').replace('.c', '.h');
      await expect(editor.tab(declaring)).toHaveAttribute('aria-selected', 'true');
    });
  }

  await test.step('moving a file updates its own imports, and those of a closed file', async () => {
    scratch.write('app/user.ts', 'export { n } from "./main";\r\n');
    await editor.open(scratch.path('app/user.ts'));
    await editor.press('Control+Home', 'Control+ArrowRight', 'Control+ArrowRight', 'ArrowRight', 'F12');
    await expect(editor.tab('main.ts')).toHaveAttribute('aria-selected', 'true');
    await editor.tab('user.ts').click({ button: 'middle' });
    await new ProjectTree(editor).contextMenu('main.ts', 'Rename');
    await answerPrompt(editor, 'Rename', 'lib/first.ts');
    await expect(editor.dialog('Update Imports')).toContainText(/first\.ts, user\.ts|user\.ts, first\.ts/);
    await editor.screenshot('update-imports');
    await clickInDialog(editor, 'Update Imports', 'Update');
    await expect(editor.text).toContainText('import { box } from "../shapes";');
    expect(scratch.read('app/user.ts')).toBe('export { n } from "./lib/first";\r\n');
  });

  const options = await editor.options('Language Servers');
  await options.getByRole('listbox', { name: 'Servers' }).selectOption('Pyright');
  const form = options.getByRole('region', { name: 'Pyright' });
  await expect(form.getByRole('status')).toHaveText('Pyright is running in app.');
  await expect(form.getByRole('textbox', { name: 'Command' })).toHaveValue(PYRIGHT);
  await editor.screenshot('language-servers');
  await form.getByRole('button', { name: 'Restart' }).click();
  await expect(form.getByRole('log')).toContainText(/Starting Pyright[^]*Starting Pyright/);
  await form.getByRole('textbox', { name: 'Settings, as JSON' }).fill('{');
  await options.getByRole('button', { name: 'Apply' }).click();
  await expect(options).toContainText('The settings of Pyright are not a JSON object.');
  await form.getByRole('textbox', { name: 'Settings, as JSON' }).fill('');
  await form.getByRole('checkbox').uncheck();
  await options.getByRole('button', { name: 'Apply' }).click();
  await expect(form.getByRole('status')).toHaveText('Pyright is switched off.');
});

test('bad and missing servers are named, hold nothing up, and end with the editor', async ({ launch, scratch }) => {
  chooseServers(scratch, {
    Pyright: { command: scriptedCommand('hang') },
    gopls: { command: scriptedCommand('flood') },
    'rust-analyzer': { command: 'no-such-server' },
  });
  const pids = () => readFileSync(scratch.path('app/pids'), 'utf8').match(/\d+/g)!.map(Number);
  const editor = await launch(scratch.path('app'), scratch.write('app/a.rs', ''));

  await indicator(editor, 'rust-analyzer: not installed').click();
  await expect(editor.dialog('Language Server')).toContainText('rustup component add rust-analyzer');
  await editor.screenshot('missing-server');
  await editor.press('Escape');

  await editor.open(scratch.write('app/a.py', ''));
  await indicator(editor, 'Pyright: needs trust').click();
  expect(existsSync(scratch.path('app/pids'))).toBe(false);
  await editor.page.getByRole('option', { name: /Trust app and Start Pyright/ }).click();
  await expect(indicator(editor, 'Pyright')).toBeVisible();
  await editor.type('hung = 1');
  await editor.press('Control+S');
  await expectSaved(editor, 'a.py');
  expect(scratch.read('app/a.py')).toBe('hung = 1');

  await editor.open(scratch.write('app/a.go', ''));
  await editor.type('// flooded');
  await editor.press('Control+S');
  await expect.poll(() => scratch.read('app/a.go')).toBe('// flooded');
  await expect(editor.statusBar).toContainText('gopls flooded the editor with messages', STARTING);

  expect(pids().filter(isAlive)).not.toEqual([]);
  const exited = editor.exited();
  // The main process alone, so that nothing else is ended for it.
  editor.app.process().kill('SIGKILL');
  await exited;
  await expect.poll(() => pids().filter(isAlive)).toEqual([]);
});

test('one click installs a missing server from npm', async ({ scratch }) => {
  test.skip(process.platform === 'win32', 'The stand-in for npm is a shell script');
  const program = (name: string, script: string) => chmodSync(scratch.write(name, `#!/bin/sh\n${script}\n`), 0o755);
  program('late-server', `exec ${scriptedCommand()}`);
  program('bin/npm', `mkdir -p "$3/node_modules/.bin" && cp "${scratch.path('late-server')}" "$3/node_modules/.bin"`);
  chooseServers(scratch, { Pyright: { command: 'late-server' } });
  const env = { PATH: `${scratch.path('bin')}${delimiter}${process.env.PATH}`, POTAMUS_HAS_SHELL_ENVIRONMENT: '1' };
  const file = scratch.write('app/a.py', '');
  const editor = await Editor.launch(['--user-dir', scratch.userDir, '--trust', scratch.path('app'), file], env);
  try {
    await indicator(editor, 'Install Pyright').click();
    await expect(indicator(editor, 'Pyright')).toBeVisible(STARTING);
    expect(existsSync(scratch.path('user-dir/servers/pyright/node_modules/.bin/late-server'))).toBe(true);
  } finally {
    await editor.kill();
  }
});
