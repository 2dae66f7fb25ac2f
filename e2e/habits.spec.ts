import { dirname } from 'node:path';
import { PRESETS } from '../src-renderer/features/options/keyboard/presets';
import { COMMAND_ALIASES } from '../src-renderer/shell/command-aliases';
import { registeredCommands } from './support/commands';
import { expect, test } from './support/test';

const SETTINGS = 'user-dir/user/settings.json';

test('other editors’ words and keys work', async ({ launch, scratch }) => {
  const file = scratch.write('project/a.txt', 'one');
  const editor = await launch(dirname(file), file);
  const { page } = editor;

  await test.step('the palette knows their names', async () => {
    await editor.press('Control+Shift+P');
    const palette = editor.dialog('Command Palette');
    for (const [words, id] of Object.entries({
      settings: 'Tools.Options',
      sidebar: 'View.SideBar',
      'diff files': 'File.Compare',
      'insert snippet': 'Edit.ShowTemplates',
      'set syntax': 'View.ChooseLanguage',
      'color theme': 'View.ChooseColorScheme',
    })) {
      await palette.getByRole('combobox').fill(words);
      await expect.soft(palette.getByRole('option').first()).toContainText(id);
    }
    await editor.screenshot('palette-alias');
    await editor.press('Escape');
    const ids = await registeredCommands(editor);
    const named = [
      ...Object.keys(COMMAND_ALIASES),
      ...Object.values(PRESETS).flatMap((all) => all.map(([, id]) => id)),
    ];
    expect(named.filter((id) => !ids.includes(id))).toEqual([]);
  });

  await test.step('free keys', async () => {
    const pane = page.getByRole('tabpanel', { name: 'Project' });
    await editor.press('Control+B');
    await expect(pane).toBeHidden();
    await editor.press('Control+B', 'Alt+Z');
    await expect(pane).toBeVisible();
    await expect(editor.text).toHaveClass(/cm-lineWrapping/);
  });

  await test.step('a preset', async () => {
    const options = await editor.options('Keyboard');
    await options.getByLabel('Keys like those of').selectOption('Notepad++');
    await options.getByRole('button', { name: 'Apply' }).click();
    await options.getByRole('searchbox', { name: 'Search commands' }).fill('Edit.LineDuplicate');
    await expect(options.getByRole('treeitem', { name: /LineDuplicate/ })).toContainText('Ctrl+D');
    await options.getByRole('button', { name: 'OK' }).click();
    await editor.text.click();
    await editor.press('Control+D');
    await editor.expectText('one\none');
  });

  await test.step('fonts and file associations', async () => {
    const options = await editor.options('Editor');
    const fonts = options.getByLabel('Font', { exact: true }).getByRole('option');
    await expect(fonts.filter({ hasText: /Mono|Menlo|Consolas/ }).first()).toBeAttached();
    await expect(fonts.filter({ hasText: /^(DejaVu Sans|Liberation Sans|Arial)$/ })).toHaveCount(0);
    await options.getByLabel('Font', { exact: true }).selectOption('Another font…');
    await options.getByLabel('Name of the font').fill('No Such Font 2, monospace');
    await expect(options.getByText(/^Not installed/)).toHaveText('Not installed: No Such Font 2');
    await editor.screenshot('options-font');
    await options.getByLabel('Font', { exact: true }).selectOption('Default');
    await options.getByRole('treeitem', { name: 'File Associations' }).click();
    await options.getByRole('button', { name: 'Add Association' }).click();
    const table = options.getByRole('table', { name: 'File associations' });
    await table.getByRole('textbox', { name: 'File mask' }).fill('a.*');
    await table.getByRole('combobox', { name: 'Language' }).selectOption('Ruby');
    await editor.screenshot('options-associations');
    await options.getByRole('button', { name: 'OK' }).click();
    await expect(editor.statusBar).toContainText('Ruby');
    await expect.poll(() => scratch.read(SETTINGS)).toMatch(/"a\.\*": "ruby"/);
  });
});

test('Vim keys edit, undo by command in the document’s history, save and close', async ({ launch, scratch }) => {
  scratch.write(SETTINGS, '{ "keyboard.vim": true }');
  const editor = await launch(
    scratch.write('c.txt', 'last'),
    scratch.write('b.txt', 'other'),
    scratch.write('a.txt', 'one two\nthree\nfour'),
  );
  const mode = editor.page.locator('.cm-vim-panel');
  const keys = async (typed: string, text: string) => {
    for (const part of typed.split(/<([\w+]+)>/).entries())
      await (part[0] % 2 ? editor.press(part[1]) : editor.type(part[1]));
    await editor.expectText(text);
  };
  await expect(mode).toContainText('NORMAL');

  await keys('cwa long word<Escape>', 'a long word two\nthree\nfour');
  await keys('jdd<Tab>', 'a long word two\nfour');
  await editor.screenshot('vim');
  await keys('u', 'a long word two\nthree\nfour');
  await keys('u', 'one two\nthree\nfour');
  await keys('<Control+r>', 'a long word two\nthree\nfour');
  await editor.menu('Edit', 'Undo');
  await editor.expectText('one two\nthree\nfour');
  await keys(':%s/o/0/g<Enter>', '0ne tw0\nthree\nf0ur');
  await keys('u', 'one two\nthree\nfour');
  await keys('ggA!?<Backspace><Escape>j.', 'one two!\nthree!\nfour');
  await keys('"+yyG"+p', 'one two!\nthree!\nfour\nthree!');

  await keys(':v/(.?.?.?.?.?.?.?.?){30}x/d<Enter>', 'one two!\nthree!\nfour\nthree!');
  await expect(editor.statusBar).toContainText('The pattern takes too long');
  await keys('<Escape>/o(u+)+r<Enter>D:w<Enter>', 'one two!\nthree!\nf\nthree!');
  await expect.poll(() => scratch.read('a.txt')).toBe('one two!\nthree!\nf\nthree!');

  await keys('dd:q<Enter>', 'one two!\nthree!\nthree!');
  await editor.dialog().getByRole('button', { name: 'Cancel' }).click();
  await expect(editor.text).toBeFocused();
  await keys(':q!<Enter>', 'other');
  expect(scratch.read('a.txt')).toBe('one two!\nthree!\nf\nthree!');

  await keys('x:wq<Enter>', 'last');
  expect(scratch.read('b.txt')).toBe('ther');

  await editor.command('Options.VimKeys');
  await expect(mode).toBeHidden();
  await keys('dd', 'ddlast');
});
