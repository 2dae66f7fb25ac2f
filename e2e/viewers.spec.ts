import { readFileSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expectAccessible } from './support/accessibility';
import { ROOT } from './support/editor';
import { answerPrompt, ProjectTree } from './support/project';
import { expect, test } from './support/test';

const icon = (size: number) => readFileSync(join(ROOT, `tools/package/icons/${size}x${size}.png`));

test('a click previews a file, the active tab stays in sight, and so do scope headers', async ({ launch, scratch }) => {
  const names = Array.from({ length: 7 }, (_, index) => `a file with a long name ${index}.txt`);
  for (const name of names) scratch.write(`project/${name}`, '1');
  const body = '            total += 1\n'.repeat(150);
  scratch.write('project/deep.py', `class Counter:\n    def count(self):\n        while True:\n${body}`);
  const editor = await launch(scratch.path('project'));
  const { page } = editor;
  const project = new ProjectTree(editor);
  const expectTabs = (...indexes: number[]) => expect(editor.tabs).toHaveText(indexes.map((index) => names[index]));

  await project.row(names[0]).click();
  await expect(editor.tab(names[0])).toHaveCSS('font-style', 'italic');
  await project.row(names[1]).click();
  await expectTabs(1);
  await editor.text.click();
  await editor.type('2');
  await editor.press('Control+Z');
  await project.row(names[2]).click();
  await expectTabs(1, 2);
  await editor.tab(names[2]).dblclick();
  await project.row(names[3]).click();
  await expectTabs(1, 2, 3);
  for (const name of names.slice(4)) {
    await project.row(name).dblclick();
    await expect(editor.tab(name)).toHaveCSS('font-style', 'normal');
  }
  await expectTabs(1, 2, 4, 5, 6);

  await editor.resize(800, 600);
  await expect(editor.tab(names[6])).toBeInViewport({ ratio: 0.95 });
  await page.getByRole('button', { name: 'List All Tabs' }).click();
  await editor.dialog('Go to Tab').getByRole('option', { name: names[1] }).click();
  await expect(editor.tab(names[1])).toBeInViewport({ ratio: 0.95 });
  await editor.tab(names[1]).click({ button: 'right' });
  await expect(editor.menuItem('Show in File Manager')).toHaveCount(1);
  await editor.press('Escape');

  await project.row('deep.py').click();
  await expect(editor.text).toContainText('class Counter');
  await editor.command('View.StickyScopes');
  await editor.text.hover({ position: { x: 200, y: 200 } });
  await page.mouse.wheel(0, 900);
  const headers = page.getByRole('navigation', { name: 'Enclosing scopes' }).getByRole('button');
  await expect(headers).toHaveText(['class Counter:', 'def count(self):', 'while True:']);
  await editor.screenshot('tabs-and-scopes');
  await expectAccessible(editor, 'tabs-and-scopes', '.editor-area');
  await headers.nth(1).click();
  await expect(editor.statusBar).toContainText(/Ln 2\b/);
});

test('images and binary files open in views that follow the disk', async ({ launch, scratch }) => {
  const bytes = Buffer.alloc(5000).fill(Buffer.from('\0\x01\x02Potamus\xff\0', 'latin1'));
  scratch.write('project/logo.png', icon(128));
  scratch.write('project/broken.png', 'no image');
  scratch.write('project/blob.dat', bytes);
  truncateSync(scratch.write('project/disk.img', ''), 600 * 2 ** 20);
  const editor = await launch(scratch.path('project'), scratch.path('project/logo.png'));
  const project = new ProjectTree(editor);
  const panel = editor.page.getByRole('main').getByRole('tabpanel');

  await expect(panel).toContainText('128 × 128');
  await panel.getByRole('group', { name: 'Image' }).press('+');
  await expect(panel.getByRole('img', { name: 'logo.png' })).toHaveJSProperty('width', 192);
  await editor.screenshot('image');
  await expectAccessible(editor, 'image', '.editor-area');
  await project.row('logo.png').click();
  await project.contextMenu('logo.png', 'Rename');
  await answerPrompt(editor, 'Rename', 'mark.png');
  await expect(editor.tabs).toHaveText(['mark.png']);
  await expect(panel.getByRole('img', { name: 'mark.png' })).toHaveJSProperty('naturalWidth', 128);
  scratch.write('project/mark.png', icon(64));
  await expect(panel).toContainText('64 × 64');
  await panel.getByRole('button', { name: 'View as Hex' }).click();
  await expect(panel.getByRole('row').first()).toContainText('.PNG');
  await project.row('broken.png').click();
  await expect(panel).toContainText('broken.png cannot be shown: it is damaged');

  await project.contextMenu('disk.img', 'View as Hex');
  await expect(panel).toContainText('Page 1 of 153600');
  await panel.getByRole('textbox', { name: 'Go to offset' }).fill('0x257fffff');
  await editor.press('Enter');
  await expect(panel.getByRole('rowheader', { name: '257ffff0' })).toBeInViewport();

  await project.row('blob.dat').dblclick();
  await expect(panel.getByRole('row').first()).toContainText('00 01 02 50 6f 74');
  await panel.getByRole('button', { name: 'Next Page' }).click();
  await expect(panel.getByRole('rowheader').first()).toHaveText('00001000');
  await editor.screenshot('hex');
  await expectAccessible(editor, 'hex', '.editor-area');
  await panel.getByRole('button', { name: 'Open as Text' }).click();
  await expect(editor.text).toContainText('Potamus');
  await expect(editor.tabs).toHaveText(['mark.png', 'disk.img', 'blob.dat']);
  expect(readFileSync(scratch.path('project/blob.dat'))).toEqual(bytes);
});

test('Markdown is previewed live without scripts or requests, and F1 shows the manual', async ({ launch, scratch }) => {
  const requests: unknown[] = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url)))).unref();
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  const remote = `http://127.0.0.1:${server.address().port}/badge.png`;
  scratch.write('art/the logo.png', icon(64));
  scratch.write('other.md', `${'Filler.\n\n'.repeat(80)}## The End\n`);
  const source = [
    '# Notes',
    `![logo](art/the%20logo.png) ![badge](${remote}) [Onwards](other.md#the-end)`,
    '<script>document.title = "ran"</script><img src="x.png" onerror="document.title = \'ran\'">',
    '<details open><summary>More</summary>\n\n```js\nconst one = 1;\n```\n\n</details>',
    ...Array.from({ length: 60 }, (_, index) => `Paragraph ${index}.`),
  ];
  const editor = await launch(scratch.write('notes.md', source.join('\n\n')));
  const { page } = editor;

  await editor.press('Control+K', 'v');
  const preview = page.getByRole('document', { name: /^Preview of/ });
  await expect(preview.getByRole('img', { name: 'logo' })).toHaveJSProperty('naturalWidth', 64);
  await expect(preview.getByRole('link', { name: 'badge' })).toBeVisible();
  await expect(preview.locator('details code span').first()).toHaveText('const');
  await editor.press('End');
  await editor.type(' of today');
  await expect(preview.getByRole('heading')).toHaveText('Notes of today');
  await editor.screenshot('markdown-preview');
  await expectAccessible(editor, 'markdown-preview', '.editor-area');
  await preview.getByRole('link', { name: 'Onwards' }).click();
  await expect(preview.getByRole('heading', { name: 'The End' })).toBeInViewport();
  await editor.press('Backspace');
  await expect(preview.getByRole('heading')).toHaveText('Notes of today');
  await editor.tab('notes.md').click();
  await editor.press('Control+End');
  await expect(preview.getByText('Paragraph 50.')).toBeInViewport();
  await expect(preview.locator('script, [onerror]')).toHaveCount(0);
  expect(await page.title()).not.toBe('ran');
  expect(requests).toEqual([]);
  server.close();
  await editor.press('Control+S', 'Control+W');
  await expect(editor.tabs).toHaveCount(0);

  await editor.open(scratch.write('dot.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>'));
  await expect(editor.text).toBeFocused();
  await editor.press('Control+K', 'v');
  await expect(page.getByRole('img', { name: 'dot.svg' })).toHaveJSProperty('naturalWidth', 30);
  await expectAccessible(editor, 'SVG preview', '.editor-area');
  await editor.press('Control+W');
  await expect(editor.tabs).toHaveCount(0);

  await editor.press('F1');
  const manual = page.getByRole('document', { name: 'Manual' });
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('The Potamus manual');
  await editor.screenshot('manual');
  await expectAccessible(editor, 'manual', '.editor-area');
  await manual.getByRole('link', { name: 'The window' }).click();
  await expect(manual.getByRole('heading', { name: 'Shortcuts' })).toBeAttached();

  const matches = page.getByRole('status', { name: 'Matches' });
  const highlighted = () => page.evaluate(() => CSS.highlights.get('page-match').size);
  await editor.press('Control+F');
  await editor.type('VIM keys');
  await expect(matches).toHaveText(/^1 of [2-9]$/);
  await editor.press('Enter');
  await expect(matches).toHaveText(/^2 of/);
  await expect(manual.getByRole('heading', { name: 'Vim keys' })).toBeInViewport();
  await expect(matches).toHaveText(`2 of ${await highlighted()}`);
  await expectAccessible(editor, 'find in a page', '.editor-area');
  await editor.press('Shift+F3');
  await expect(matches).toHaveText(/^1 of/);
  await page.getByRole('button', { name: 'Match Case' }).click();
  await expect(matches).toHaveText('No matches');
  await page.getByRole('button', { name: 'Match Case' }).click();
  await editor.press('Escape');
  await expect(manual).toBeFocused();
  expect(await highlighted()).toBe(0);
  await editor.press('F1');
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('The Potamus manual');
  await expect(editor.tabs).toHaveCount(1);
});

test('images, hex views and previews come back after a restart', async ({ launch, scratch }) => {
  let editor = await launch(scratch.write('logo.png', icon(64)));
  await expect(editor.tab('logo.png')).toBeVisible();
  await editor.open(scratch.write('small.png', icon(128)));
  await expect(editor.page.getByRole('img', { name: 'small.png' })).toBeVisible();
  await editor.page.getByRole('button', { name: 'View as Hex' }).click();
  await editor.open(scratch.write('notes.md', '# Notes'));
  await editor.expectText('# Notes');
  await editor.press('Control+K', 'v');
  await expect(editor.page.getByRole('document', { name: 'Preview of notes.md' })).toBeVisible();
  await editor.quit();

  editor = await launch();
  const { page } = editor;
  await expect(page.getByRole('document', { name: 'Preview of notes.md' }).getByRole('heading')).toHaveText('Notes');
  await editor.tab('logo.png').click();
  await expect(page.getByRole('img', { name: 'logo.png' })).toHaveJSProperty('naturalWidth', 64);
  await editor.tab('small.png').click();
  await expect(page.getByRole('main').getByRole('row').first()).toContainText('.PNG');
});
