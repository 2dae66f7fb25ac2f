import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/editor';
import { TerminalPane, usePlainShell } from './support/terminal';
import { expect, test } from './support/test';

const [, PLUGIN] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));

test("the README's plugin works as it says", async ({ launch, scratch }) => {
  const editor = await launch(scratch.write('shout.hejs', PLUGIN));
  await expect(editor.tab('shout.hejs')).toBeVisible();
  await editor.menu('Tools', 'Execute Current Document');
  await expect(editor.page.getByRole('alert')).toContainText('is installed');
  await editor.open(scratch.write('notes.txt', 'quiet words'));
  await editor.press('Shift+End');
  await editor.menu('Format', 'Shout');
  await editor.expectText('QUIET WORDS');
});

test("the README's picture shows the editor on its own source", async ({ launch, scratch }) => {
  const project = scratch.path('potamus');
  for (const part of ['docs', 'src-shared', 'README.md', 'package.json', 'tsconfig.json']) {
    cpSync(join(ROOT, part), join(project, part), { recursive: true });
  }
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], { cwd: project });
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '--message=Start');
  symlinkSync(join(ROOT, 'node_modules'), scratch.path('node_modules'), 'junction');
  usePlainShell(scratch);
  const files = ['README.md', 'src-shared/base/paths.ts', 'src-shared/core/trust.ts'].map((file) =>
    join(project, file),
  );
  const editor = await launch('--trust', project, ...files);
  await editor.resize(1200, 760);
  await expect(
    editor.statusBar.getByRole('button', { name: 'Language server: TypeScript', exact: true }),
  ).toBeVisible();
  const terminal = new TerminalPane(editor);
  await editor.press('Control+`');
  await terminal.atPrompt();
  await editor.page.getByRole('combobox', { name: 'Symbols' }).fill('covers');
  await editor.page.getByRole('option', { name: 'covers', exact: true }).click();
  await editor.press('End', 'Enter');
  await editor.type("if (path === '') return false;");
  await editor.press('Control+S');
  await expect.poll(() => git('status', '--short').toString()).toContain('trust.ts');

  await editor.press('Control+`');
  await terminal.run('git --no-pager diff --stat');
  await expect(terminal.row(/1 file changed/)).toBeVisible();
  await editor.tab('trust.ts').click();
  await expect(editor.text).toBeFocused();
  await editor.press('Enter');
  await editor.type('if (path.st');
  await expect(editor.page.getByRole('option', { name: /^startsWith/ })).toBeVisible();
  await expect(editor.page.locator('.cm-completionInfo')).toBeVisible();
  await editor.screenshot('readme');
});
