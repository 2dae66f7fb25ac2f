import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/editor';
import {
  expectChecksToPass,
  expectRecord,
  installFixtures,
  menuLabels,
  notice,
  records,
  withExtensionsRead,
} from './support/extensions';
import { ProjectTree } from './support/project';
import { TerminalPane } from './support/terminal';
import { expect, test } from './support/test';

function launchWithKit(launch, scratch) {
  installFixtures(scratch, 'hx-kit', 'hx-base');
  scratch.write(
    'user-dir/plugins/hx-kit/glyphs.ttf',
    readFileSync(require.resolve('@vscode/codicons/dist/codicon.ttf')),
  );
  scratch.write('project/index.html', '');
  scratch.write('project/.svn/entries', '');
  scratch.write('project/n.count', '5');
  return withExtensionsRead(launch(scratch.path('project'), scratch.write('project/a.js', 'var odd = 1;\n')));
}

test('the manifest works without code, and the API passes its own checks', async ({ launch, scratch }) => {
  const editor = await launchWithKit(launch, scratch);
  const { page } = editor;

  await test.step('menus and when-clauses', async () => {
    await editor.text.click({ button: 'right' });
    await expect(editor.menuItem('Kit')).toBeVisible();
    await expect(editor.menuItem('Empty')).toBeHidden();
    await editor.menuItem('Kit').click();
    await expect.poll(() => menuLabels(editor)).toEqual(['Second', '-', 'Script', 'Pattern', 'Facts', 'Tenth']);
    await expect(editor.menuItem('Second')).toBeChecked();
    await editor.press('Escape', 'Escape');
  });

  await test.step('snippets', async () => {
    await editor.press('Control+End');
    await editor.type('@mar');
    await editor.press('Control+Space');
    await page.getByRole('option', { name: /Marker/ }).click();
    await expect(editor.text).toContainText(/;\/\/ marked \d{4}-/);
    await editor.press('Enter');
    await editor.press('Shift+Home', 'Delete');
    await editor.type('dcl');
    await expect(page.getByRole('option', { name: /Declare a name/ })).toHaveCount(1);
    await page.getByRole('option', { name: /Declare a name/ }).click();
    await page.getByRole('option', { name: 'const', exact: true }).click();
    await editor.press('Tab');
    await editor.type('n');
    await expect(editor.text).toContainText('const n = n;');
    await editor.press('Escape', 'Control+End', 'Enter');
    await editor.type('prj');
    await expect(page.getByRole('option', { name: /^For / })).toHaveText([/For the web/]);
    await page.getByRole('option', { name: /For the web/ }).click();
    await expect(page.getByRole('option', { name: 'odd', exact: true })).toBeVisible();
    await editor.press('Escape', 'Control+S');
    expect(records(scratch, 'activated')).toEqual([]);
  });

  await test.step('activation, and what a handler is given', async () => {
    await editor.press('Control+Alt+J');
    await expectRecord(scratch, 'where', 'editor project');
    expect(records(scratch, 'activated')).toEqual(['hx-base', 'hx-kit']);
    await new ProjectTree(editor).contextMenu('index.html', 'Where');
    await expectRecord(scratch, 'where', 'project index.html undefined');
  });

  await test.step('checks', async () => {
    await editor.inMain(({ shell, dialog }) => {
      globalThis.opened = [];
      shell.openExternal = async (url) => void globalThis.opened.push(url);
      dialog.showMessageBox = async (_window, { detail }) => (
        globalThis.opened.push(`asked ${detail}`),
        { response: 1 }
      );
    });
    await editor.command('kit.check');
    await expectChecksToPass(scratch, 'checks');
    expect(records(scratch, 'echo')).toEqual([{ n: 1 }]);
    expect(await editor.inMain(() => globalThis.opened)).toEqual([
      'https://example.invalid/',
      'asked other-program:go',
    ]);
    await expect(notice(editor, 'hbuilderx.authorize.login')).toHaveCount(0);
  });

  await test.step('settings, folders and switching off', async () => {
    await editor.answerOpenDialog(join(scratch.write('second/b.txt', ''), '..'));
    await editor.command('Project.FolderAdd');
    await expectRecord(scratch, 'folders', { added: ['second'], removed: [] });
    const options = await editor.options('Kit Settings');
    await options.getByLabel('kit.size').selectOption('3');
    await options.getByRole('button', { name: 'Apply' }).click();
    await expectRecord(scratch, 'size', 3);
    await options.getByRole('treeitem', { name: 'Plugins', exact: true }).click();
    await expect(options.getByRole('listitem', { name: 'HX Kit' })).toContainText(
      /Running\..* It uses hbuilderx\.authorize\.login/,
    );
    await options.getByRole('checkbox', { name: 'HX Kit' }).uncheck();
    await expectRecord(scratch, 'disposed', true);
    expect(records(scratch, 'deactivated')).toEqual([true]);
    await expect(options.getByRole('treeitem', { name: 'Kit Settings' })).toBeHidden();
  });
});

test('messages, pickers, output, diagnostics and dialogs', async ({ launch, scratch }) => {
  const eager = { name: 'eager', engines: { HBuilderX: '^2.7.0' }, main: 'main.js' };
  scratch.write('user-dir/plugins/eager/package.json', JSON.stringify(eager));
  scratch.write('user-dir/plugins/eager/main.js', "require('../hx-kit/probe').record('activated', 'eager');");
  const editor = await launchWithKit(launch, scratch);
  const { page } = editor;
  await expectRecord(scratch, 'activated', 'eager');

  await test.step('questions', async () => {
    await editor.menu('Tools', 'Run', 'Ask');
    await expect(editor.dialog('Fruit').getByRole('option')).toHaveText(['Apple', 'Peargreen']);
    await editor.type('green');
    await editor.press('Enter');
    await expect(editor.dialog('Secret').locator('input[type=password]')).toHaveValue('old');
    await editor.type('new');
    await editor.press('Enter');
    await expect(editor.dialog('Anything')).toBeVisible();
    await editor.press('Escape');
    await expect(editor.dialog('Box')).toContainText('Sure?');
    await editor.press('Escape');
    await notice(editor, 'Twolines').getByRole('button', { name: 'Second' }).click();
    await notice(editor, 'Failed').getByRole('button', { name: 'Dismiss' }).click();
    await expectRecord(scratch, 'dismissed', 'undefined');
    const answers = ['picked', 'typed', 'cancelled', 'boxed', 'chosen'].flatMap((name) => records(scratch, name));
    expect(answers).toEqual([{ label: 'Pear', description: 'green', extra: 7 }, 'new', 'undefined', 'No', 'Second']);
  });

  await test.step('output, status and diagnostics', async () => {
    await editor.menu('Tools', 'Show');
    await expect(notice(editor, 'Shown')).toBeVisible();
    await expect(editor.output).toContainText(/\[kit\] first\s*\[kit\] second/);
    await expect(editor.statusBar.getByRole('link', { name: 'docs' })).toBeVisible();
    await expect(editor.text.locator('.cm-lintRange')).toHaveText('odd');
    await expect(editor.text.locator('.cm-lintRange')).toHaveCSS('text-decoration-style', 'wavy');
    await editor.text.locator('.cm-lintRange').hover();
    await expect(page.locator('.cm-diagnostic')).toContainText(/Odd name.*lint/);
    const glyph = editor.statusBar.locator('.codicon-kit-mark');
    expect(await glyph.evaluate((icon) => getComputedStyle(icon, '::before').content)).toBe('"\ueab2"');
    await editor.screenshot('extension-output');
    await editor.statusBar.getByRole('button', { name: 'HX Kit: Kit item' }).click();
    await expect(editor.statusBar).not.toContainText(/Ready|Kit item/);
    await editor.output.getByText('run', { exact: true }).click();
    await expect(new TerminalPane(editor).row('ran')).toBeVisible();
    await editor.command('View.Problems');
    await expect(page.getByRole('treeitem', { name: /Odd name/ })).toBeVisible();
    await expect(page.getByRole('treeitem', { name: /stale/ })).toBeHidden();
  });

  await test.step('form dialog', async () => {
    await editor.command('kit.form');
    const form = editor.dialog('Details');
    await form.getByRole('button', { name: 'Send' }).click();
    await expect(form.getByRole('alert')).toHaveText('A name is needed');
    await form.getByLabel('Name').fill('Ada');
    await expect(form.getByRole('textbox', { name: 'Code' })).toHaveText('x');
    await form.getByLabel('Agreed').check();
    await form.getByLabel('Large').check();
    await form.getByRole('treeitem', { name: 'two' }).click();
    await editor.screenshot('extension-form');
    await form.getByRole('button', { name: 'Send' }).click();
    await expectRecord(scratch, 'form', {
      name: 'Ada',
      ok: true,
      size: 'l',
      folder: '/tmp',
      unit: 'em',
      row: 1,
      code: 'x',
    });
    expect(records(scratch, 'changed')).toEqual(['name', 'ok', 'size', 'row']);
  });

  await test.step('webview dialog', async () => {
    await editor.command('kit.dialog');
    const dialog = editor.dialog('Web Dialog');
    await dialog.getByRole('button', { name: 'Go' }).click();
    await expect(dialog.getByRole('alert')).toHaveText('Not yet');
    await expect(dialog.getByRole('button', { name: 'Go' })).toBeDisabled();
    await editor.screenshot('extension-web-dialog');
    await dialog.getByRole('button', { name: 'Done' }).click();
    await expect(editor.dialog('Options').getByLabel('kit.size')).toBeVisible();
    expect(['dialog', 'dialog closed'].flatMap((name) => records(scratch, name))).toEqual([0, true]);

    await editor.dialog('Options').getByRole('button', { name: 'Cancel' }).click();
    await editor.command('kit.dialog');
    await dialog.frameLocator('iframe').getByText('Inside').click();
    await editor.press('Escape');
    await expect(dialog).toBeHidden();
  });
});

test('links, views, custom editors and the limit on will-save', async ({ launch, scratch }) => {
  const editor = await launchWithKit(launch, scratch);
  const { page } = editor;

  await test.step('a link activates only after a question', async () => {
    const link = 'hbuilderx://requestExtension/hx-kit/open?n=1';
    await once(
      spawn(process.execPath, [join(ROOT, 'tools', 'potamus.cjs'), '--user-dir', scratch.userDir, link]),
      'exit',
    );
    await expect(editor.dialog('Open Link')).toContainText('HX Kit');
    expect(records(scratch, 'activated')).toEqual([]);
    await editor.dialog('Open Link').getByRole('button', { name: 'Open', exact: true }).click();
    await expectRecord(scratch, 'link', '/hx-kit/open?n=1');
  });

  await test.step('a listener cannot hold a save back', async () => {
    await editor.command('kit.slowSave');
    await expect(page.getByRole('treeitem', { name: 'Basket' })).toBeVisible();
    await editor.text.click();
    await editor.type('//');
    await editor.press('Control+S');
    await expect.poll(() => scratch.read('project/a.js')).toContain('//');
    expect(records(scratch, 'holding the save')).toEqual([true]);
  });

  await test.step('tree and page', async () => {
    await page.getByRole('treeitem', { name: 'Basket' }).click();
    await page.getByRole('treeitem', { name: 'Apple' }).click();
    await expectRecord(scratch, 'selected', ['Apple', 2]);
    await page.getByRole('treeitem', { name: 'Apple' }).click({ button: 'right' });
    await editor.chooseInMenu('Rename Fruit');
    await expect(page.getByRole('treeitem', { name: 'Quince' })).toBeVisible();
    await editor.menu('View', 'Extension Views', 'Page');
    const right = page.getByRole('region', { name: 'Right pane' });
    await expect(right.frameLocator('iframe').locator('p')).toHaveText(['local file', 'early 42']);
    await editor.screenshot('extension-views');
    await page.getByRole('button', { name: 'Collapse All' }).click();
    await expect(page.getByRole('treeitem', { name: 'Quince' })).toBeHidden();
  });

  await test.step('custom editor', async () => {
    await editor.open(scratch.path('project/n.count'));
    await page.frameLocator('iframe[title="n.count"]').getByRole('button', { name: '5' }).click();
    await expect.poll(() => page.title()).toContain('● n.count');
    await editor.press('Control+S');
    await expect.poll(() => scratch.read('project/n.count')).toBe('6');
    await expect.poll(() => page.title()).not.toContain('●');
    await editor.menu('File', 'Close');
    await editor.quit();
    const restarted = await launch(scratch.path('project/n.count'));
    await expect(restarted.page.frameLocator('iframe[title="n.count"]').getByRole('button')).toHaveText('6');
  });
});
