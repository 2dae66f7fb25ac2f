import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, type Editor } from './support/editor';
import { notice, withExtensionsRead } from './support/extensions';
import { expect, test } from './support/test';
import { builtInExtensions, installBuiltIn } from './support/vscode-extensions';

const styled = (editor: Editor, style: string) => editor.text.locator(`[data-style="${style}"]`);
const language = (editor: Editor) => editor.statusBar.getByRole('button', { name: /^Language:/ });

const ELIXIR = `defmodule River do
  @moduledoc "Where it flows."
  # In metres.
  def depth(%{name: name}, tide \\\\ 1.5) when tide > 0 do
    IO.puts("#{name} is #{tide * 2} deep\\n")
    :ok
  end
end
`;

test.beforeAll(() => {
  test.setTimeout(300_000);
  builtInExtensions();
});

test('a grammar colours, folds and comments, in the window and on the command line', async ({ launch, scratch }) => {
  const file = scratch.write('river.ex', ELIXIR);
  const editor = await launch(file);
  await expect(language(editor)).toContainText('Elixir');
  await expect(styled(editor, 'comment')).toHaveText('# In metres.');
  await editor.screenshot('grammar');
  await editor.press('Control+/');
  await expect(styled(editor, 'comment').first()).toHaveText('# defmodule River do');
  await editor.press('Control+Z', 'Control+K', 'Control+0');
  await expect(editor.text).not.toContainText('IO.puts');

  await editor.open(scratch.write('page.astro', '<style>\np { top: 0 }\n</style>'));
  await expect(styled(editor, 'number')).toHaveText('0');
  await editor.press('ArrowDown', 'Control+/');
  await editor.expectText('<style>\n/* p { top: 0 } */\n</style>');

  await editor.open(scratch.write('pen.h', 'namespace art {\n}\n'));
  await expect(language(editor)).toContainText('C++');

  const potamus = (...args: string[]) =>
    execFileSync(process.execPath, [
      join(ROOT, 'tools/potamus.cjs'),
      ...args,
      '--user-dir',
      scratch.userDir,
    ]).toString();
  expect(potamus('tokens', file)).toContain('normal > comment\t"# In metres."');
  const script = scratch.write('comment.hejs', 'Application.ExecuteCommand("Edit.ToggleComment");');
  potamus('run', script, file, '--write');
  expect(scratch.read('river.ex')).toBe(`# ${ELIXIR}`);
});

test("extensions' languages, grammars, configurations and themes apply", async ({ launch, scratch }) => {
  installBuiltIn(scratch.userDir, 'theme-solarized-light', 'theme-monokai', 'julia');
  const write = (name: string, data: object | string) =>
    scratch.write(`user-dir/plugins/brook/${name}`, typeof data === 'string' ? data : JSON.stringify(data));
  write('package.json', {
    name: 'brook',
    engines: { vscode: '*' },
    main: 'main.js',
    contributes: {
      languages: [{ id: 'brook', aliases: ['Brook'], extensions: ['.brook'], configuration: 'language.json' }],
      grammars: [{ language: 'brook', scopeName: 'source.brook', path: 'grammar.json' }],
      commands: [{ command: 'brook.percent', title: 'Comment with Percent' }],
    },
  });
  write('language.json', { comments: { lineComment: '!' }, autoClosingPairs: [{ open: '<', close: '>' }] });
  write('grammar.json', {
    patterns: [
      { match: 'flow', name: 'keyword.control' },
      { begin: '{', end: '}', patterns: [{ match: '(a+)+\\1$' }] },
    ],
  });
  write(
    'main.js',
    `const { commands, languages, window } = require('vscode');
    exports.activate = () => commands.registerCommand('brook.percent', () => {
      languages.setLanguageConfiguration('brook', { comments: { lineComment: '%' }, wordPattern: /\\w+/ });
      window.showWarningMessage('Percent it is');
    });`,
  );
  const editor = await withExtensionsRead(launch(scratch.write('a.brook', 'flow ')));
  await expect(language(editor)).toContainText('Brook');
  await expect(styled(editor, 'keyword')).toHaveText('flow');
  await editor.press('End');
  await editor.type('<');
  await editor.press('Control+/');
  await editor.expectText('! flow <>');
  await editor.press('Control+/');
  await editor.command('brook.percent');
  await expect(editor.page.getByText('Percent it is')).toBeVisible();
  await editor.press('Control+/');
  await editor.expectText('% flow <>');

  await editor.open(scratch.write('stuck.brook', `flow {\n${`${'a'.repeat(40)}!\n`.repeat(300)}`));
  await editor.type('flow ');
  await expect(notice(editor, /grammar source\.brook ran too long/)).toBeVisible({ timeout: 30_000 });
  await expect(styled(editor, 'keyword')).toHaveText(['flow', 'flow']);

  await editor.open(scratch.write('a.jl', '# Doubles.\nfunction twice(x::Int)\n    println("x is $x")\n    2x\nend\n'));
  for (const [theme, keyword] of [
    ['Solarized Light', 'rgb(133, 153, 0)'],
    ['Monokai', 'rgb(249, 38, 114)'],
  ]) {
    await editor.menu('View', 'Colour Scheme…');
    await editor.type(theme);
    await editor.press('Enter');
    await expect(styled(editor, 'keyword').first()).toHaveCSS('color', keyword);
    await editor.screenshot(theme);
  }
  await expect(editor.page.locator('body')).toHaveCSS('background-color', 'rgb(39, 40, 34)');
});
