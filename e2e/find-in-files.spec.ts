import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import type { Editor } from './support/editor';
import { clickInDialog, HOSTILE_NAME, ProjectTree } from './support/project';
import { expect, test } from './support/test';

function searchPane({ page }: Editor) {
  const pane = page.getByRole('tabpanel', { name: 'Search' });
  const results = pane.getByRole('tree', { name: 'Search results' });
  return {
    pane,
    results,
    rows: results.locator('.row-label'),
    summary: pane.getByRole('status'),
    field: (name: string) => pane.getByRole('textbox', { name }),
    button: (name: string) => pane.getByRole('button', { name }),
  };
}

test('find in files obeys masks and ignore files, sees unsaved text and survives a bad pattern', async ({
  launch,
  scratch,
}) => {
  const open = scratch.write('p/open.txt', 'needle on disk');
  scratch.write('p/src/a.c', 'int x;\n\t😀 Needle();\n');
  scratch.write(`p/${HOSTILE_NAME}`, '<img src=x> needles -rf');
  scratch.write('p/.gitignore', '*.log\n');
  scratch.write('p/ignored.log', 'needle');
  scratch.write('p/slow.txt', `${'a'.repeat(60)}!`);
  const editor = await launch(scratch.path('p'), open);
  const { rows, summary, field, button } = searchPane(editor);
  await editor.expectText('needle on disk');
  await editor.press('Control+A');
  await editor.type('unsaved needle');
  await editor.press('Control+Shift+ArrowLeft', 'Control+Shift+F');
  await expect(field('Find in files')).toHaveValue('needle');
  await expect(field('Find in files')).toBeFocused();
  await expect(rows).toHaveText([
    HOSTILE_NAME,
    '<img src=x> needles -rf',
    'open.txt',
    'unsaved needle',
    'a.c',
    '😀 Needle();',
  ]);
  await expect(summary).toHaveText('3 matches in 3 files');
  await expect(editor.page.locator('img[src=x]')).toHaveCount(0);
  await editor.screenshot('find-in-files');

  await editor.press('Shift+F4');
  await expect(editor.tab('a.c')).toBeVisible();
  await editor.type('Pin');
  await editor.expectText('int x;\n\t😀 Pin();\n');
  await expect(rows).toHaveCount(4);

  await button('Whole Word').click();
  await button('Skip Ignored Files').click();
  await expect(rows).toHaveText(['ignored.log', 'needle', 'open.txt', 'unsaved needle']);
  await field('Files to include').fill('*.log');
  await expect(rows).toHaveText(['ignored.log', 'needle']);
  await field('Files to include').fill('');
  await field('Find in files').fill('-rf');
  await expect(rows.first()).toHaveText(HOSTILE_NAME);

  await button('Regular Expression').click();
  await field('Find in files').fill('(a');
  await expect(summary).toContainText('Invalid pattern');
  await field('Find in files').fill('(a+)+(?![a!])');
  await button('Stop').click();
  await expect(summary).toContainText('(stopped)');
  await field('Find in files').fill('int \\w');
  await expect(rows).toHaveText(['a.c', 'int x;']);

  await field('Find in files').fill('needle|Pin');
  await editor.press('Control+Shift+E');
  await new ProjectTree(editor).contextMenu('src', 'Find in Folder');
  await expect(rows).toHaveText(['a.c', '😀 Pin();']);

  await editor.press('Control+N');
  await editor.type('untitled Pin');
  await editor.command('Edit.FindInOpenFiles');
  await expect(summary).toHaveText('3 matches in 3 files');
  await rows.filter({ hasText: 'unsaved needle' }).click();
  await editor.expectText('unsaved needle');
  await rows.filter({ hasText: 'untitled Pin' }).dblclick();
  await editor.type('text');
  await editor.expectText('untitled text');
});

test('replace in files previews, keeps encodings and line breaks, and spares what changed', async ({
  launch,
  scratch,
}) => {
  const russian = (word: string) =>
    `Это обычный русский текст, и в нём есть ${word} на своём месте.\r\nВторая строка\n`;
  const files = {
    'koi.txt': (word: string) => iconv.encode(russian(word), 'windows-1251'),
    'wide.txt': (word: string) => iconv.encode(`${word}\r\n`, 'utf-16le', { addBOM: true }),
    'stray.txt': (word: string) => Buffer.concat([Buffer.from(`\ufeff${word}\r`), Buffer.of(0x93)]),
  };
  for (const [name, bytesWith] of Object.entries(files)) scratch.write(`p/${name}`, bytesWith('слово-1'));
  scratch.write('p/changes.txt', 'слово-2');
  scratch.write('p/dismissed.txt', 'слово-3 слово-4 слово-5');
  const editor = await launch(scratch.path('p'), scratch.write('p/open.txt', 'слово-6'));
  const { pane, results, summary, field, button } = searchPane(editor);
  const row = (text: string) =>
    results.getByRole('treeitem').filter({ has: editor.page.locator('del', { hasText: text }) });
  await editor.expectText('слово-6');
  await editor.type('mine ');

  await editor.press('Control+Shift+H');
  await field('Find in files').fill('слово-(\\d)');
  await field('Replace with').fill('$1-е дело');
  await button('Regular Expression').click();
  await expect(summary).toHaveText('8 matches in 6 files');
  await expect(row('слово-2').locator('ins')).toHaveText('2-е дело');
  await editor.screenshot('replace-in-files');

  await row('слово-3').click({ button: 'right' });
  await editor.chooseInMenu('Replace Result');
  await expect(summary).toHaveText('Replaced 1 match in 1 file');
  await editor.press('Delete');
  await row('слово-5').click({ button: 'right' });
  await editor.chooseInMenu('Preview Replacing in This File');
  await expect(editor.page.getByRole('textbox', { name: /^Right/ })).toHaveText('3-е дело слово-4 5-е дело');

  scratch.write('p/changes.txt', 'now слово-2');
  await button('Replace All').click();
  await clickInDialog(editor, 'Replace in Files', 'Replace');
  await expect(summary).toHaveText('Replaced 5 matches in 5 files');
  await expect(pane.getByRole('alert')).toHaveText('changes.txt was left alone: it has changed since the search');
  for (const [name, bytesWith] of Object.entries(files)) {
    expect(readFileSync(scratch.path(`p/${name}`)), name).toEqual(bytesWith('1-е дело'));
  }
  expect(scratch.read('p/changes.txt')).toBe('now слово-2');
  expect(scratch.read('p/dismissed.txt')).toBe('3-е дело слово-4 5-е дело');
  expect(scratch.read('p/open.txt')).toBe('слово-6');
  await editor.tab('open.txt').click();
  await editor.expectText('mine 6-е дело');
  await editor.press('Control+Z');
  await editor.expectText('mine слово-6');

  await field('Find in files').fill('Вторая');
  await field('Replace with').fill('二');
  await expect(summary).toHaveText('1 match in 1 file');
  await button('Replace All').click();
  await clickInDialog(editor, 'Replace in Files', 'Replace');
  await expect(pane.getByRole('alert')).toContainText('Windows-1251 cannot hold "二"');
  expect(readFileSync(scratch.path('p/koi.txt'))).toEqual(files['koi.txt']('1-е дело'));
});
