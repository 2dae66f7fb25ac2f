import { readFileSync, writeFileSync } from 'node:fs';
import { ignoreClosed } from './support/editor';
import { expectModified, expectSaved, journalText, storedWindowState } from './support/files';
import { Soak, SoakCounts } from './support/soak';
import { expect, test } from './support/test';

test('tabs, text, carets and panes come back after a kill and after a quit', async ({ launch, scratch }) => {
  const edited = scratch.write('edited.txt', 'a\r\nb\nc\r\n');
  const clean = scratch.write('clean.txt', 'one\ntwo\nthree\n');
  const folded = scratch.write('folded.c', 'void f() {\n  hidden();\n}\n');
  let editor = await launch(edited, `${clean}:3:2`, `${folded}:2`);
  await editor.page.getByTitle('Fold', { exact: true }).click();
  await expect(editor.text).not.toContainText('hidden');
  await editor.tab('edited.txt').click();
  await editor.type('typed ');
  await editor.press('Control+N');
  await editor.type('never saved');
  await editor.press('Control+\\', 'Home', 'ArrowRight');
  await expect.poll(() => journalText(scratch)).toContain('"d"');
  await expect.poll(() => storedWindowState(scratch).tabs?.groups[1]?.tabs[0].selection).toEqual([[1, 1]]);
  await editor.kill();

  // The journal does not depend on the file staying as it was.
  writeFileSync(edited, 'changed meanwhile');
  editor = await launch();
  await expect(editor.tabs).toHaveText(['edited.txt', 'clean.txt', 'folded.c', 'Untitled 1', 'Untitled 1']);
  await editor.type('-');
  await editor.expectText('n-ever saved');
  await editor.tab('edited.txt').click();
  await editor.expectText('typed a\nb\nc\n');
  await expect(editor.page.getByRole('alert', { name: 'File on disk' })).toContainText('was changed on disk');
  await editor.type('more ');
  await editor.quit();

  editor = await launch();
  await editor.expectText('typed more a\nb\nc\n');
  await editor.press('Control+S');
  await editor.dialog('File Changed on Disk').getByRole('button', { name: 'Overwrite' }).click();
  await expectSaved(editor, 'edited.txt');
  expect(readFileSync(edited, 'utf8')).toBe('typed more a\r\nb\nc\r\n');
  await editor.tab('folded.c').click();
  await expect(editor.text).toContainText('void f()');
  await expect(editor.text).not.toContainText('hidden');
  await editor.tab('clean.txt').click();
  await expectSaved(editor, 'clean.txt');
  await editor.type('|');
  await editor.expectText('one\ntwo\nt|hree\n');
  await expectModified(editor, 'clean.txt');
});

test('a damaged start is survived: settings, a torn save, and a file that crashed it', async ({ launch, scratch }) => {
  const [good, bad] = [scratch.write('good.txt', 'good'), scratch.write('bad.txt', 'bad')];
  scratch.write('user-dir/user/settings.json', '{ "files.defaultLineBreak": "crlf" }');
  let editor = await launch(good, bad);
  await editor.type('un');
  await editor.quit();

  const state = storedWindowState(scratch);
  state['tabs.opening'] = [state.tabs.groups[0].tabs[1].id];
  scratch.write('user-dir/state/windows/main.json', JSON.stringify({ version: 1, data: state }));
  scratch.write('user-dir/user/settings.json', '{ "files.defaultLi\0\0\0');
  const note = { version: 1, pid: 2 ** 30, target: scratch.write('good.txt', 'torn'), staged: '', overwriting: true };
  scratch.write('user-dir/state/saving/cut-short.json', JSON.stringify(note));
  scratch.write('user-dir/state/saving/cut-short.old', 'good');
  editor = await launch();
  await expect(editor.tabs).toHaveText(['good.txt']);
  await editor.screenshot('damaged-start');
  await editor.page.getByRole('button', { name: 'Restore the Backup' }).click();
  await editor.expectText('good');
  await expect(editor.page.getByText('bad.txt was not reopened')).toBeVisible();
  await editor.page.getByRole('button', { name: 'Open Anyway' }).click();
  await editor.expectText('unbad');
  await editor.menu('File', 'New');
  await expect(editor.statusBar).toContainText('CRLF');
  await expect.poll(() => scratch.read('user-dir/user/settings.json')).toBe('{ "files.defaultLineBreak": "crlf" }');
});

test('closing one of two windows asks, and leaves nothing behind', async ({ launch, scratch }) => {
  const editor = await launch();
  const second = await editor.nextWindow(() => editor.menu('Window', 'New Window'));
  await second.press('Control+N');
  await second.type('fleeting');
  await expect.poll(() => journalText(scratch)).toContain('"g"');
  const closed = second.page.waitForEvent('close');
  await editor.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .sort((a, b) => b.id - a.id)[0]
      .close(),
  );
  await second.dialog('Unsaved Changes').getByRole('button', { name: "Don't Save" }).click().catch(ignoreClosed);
  await closed;
  expect(journalText(scratch)).toBe('');
});

test('no text older than a second is lost and no program lives on, whichever process is killed', async ({
  scratch,
}) => {
  test.skip(process.platform !== 'linux' || Boolean(process.env.POTAMUS_PACKAGED_APP), 'Needs `electron -r` on Linux');
  test.slow();
  const counts = new SoakCounts();
  await new Soak(scratch.dir, 5, counts).run(5);
  expect(counts.kills).toEqual({ renderer: 1, 'language server': 1, main: 1, 'shell or its command': 1, helper: 1 });
  expect(counts.typed).toBeGreaterThan(0);
});
