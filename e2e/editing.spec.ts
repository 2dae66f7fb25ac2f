import { expect, test } from './support/test';

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}`).join('\n');

test('typing, undo, the clipboard, carets and columns work from the keyboard', async ({ launch, scratch }) => {
  const editor = await launch(scratch.write('notes.txt', 'cat one\r\ncat two\r\ncat three'));
  const { page, statusBar } = editor;

  await editor.press('End', 'Enter', 'Tab');
  await editor.type('new');
  await editor.expectText('cat one\n    new\ncat two\ncat three');
  await expect(statusBar).toContainText('Ln 2, Col 8');
  await expect(page.locator('.cm-line-changed')).toHaveCount(2);
  await editor.press('Control+Z', 'Control+Z', 'Control+Z');
  await editor.expectText('cat one\ncat two\ncat three');
  await expect(page.locator('.cm-line-changed')).toHaveCount(0);

  await editor.press('Control+Home', 'Control+D', 'Control+D', 'Control+D');
  await expect(statusBar).toContainText('9 selected in 3 ranges');
  await editor.type('dog');
  await editor.press('Escape', 'Control+Home', 'Shift+Alt+ArrowDown', 'Shift+Alt+ArrowDown');
  await editor.press('Shift+Alt+ArrowRight', 'Shift+Alt+ArrowRight', 'Control+X');
  await editor.expectText('g one\ng two\ng three');
  expect(await editor.inMain(({ clipboard }) => clipboard.readText())).toBe('do\r\ndo\r\ndo');
  await editor.press('Escape', 'Control+Home', 'ArrowDown', 'End', 'Control+V');
  await editor.expectText('g one\ng twodo\ng thrdoee\n     do');

  await editor.press('Control+Home', 'Insert');
  await editor.type('OVER!!!');
  await expect(statusBar).toContainText('OVR');
  await editor.press('Insert', 'Alt+ArrowDown', 'Control+Shift+D', 'Control+U');
  await editor.expectText('g twodo\nOVER!!!\nOVER!!!\ng thrdoee\n     do');
  await editor.menu('Format', 'Delete Duplicate Lines');
  await editor.menu('Format', 'Sort Lines Ascending');
  await editor.press('Control+S');
  await expect.poll(() => scratch.read('notes.txt')).toBe('     do\r\ng thrdoee\r\ng twodo\r\nOVER!!!');
  await expect(page.locator('.cm-line-saved')).toHaveCount(4);

  const line = (index: number) => editor.text.locator('.cm-line').nth(index);
  await line(1).click({ position: { x: 7, y: 8 } });
  await line(2).click({ position: { x: 7, y: 8 }, modifiers: ['Alt'] });
  await expect(statusBar).toContainText('2 carets');
  await line(0).hover({ position: { x: 7, y: 8 } });
  await page.keyboard.down('Alt');
  await page.mouse.down();
  await line(3).hover({ position: { x: 400, y: 8 } });
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await expect(statusBar).toContainText('30 selected in 4 ranges');
  await page.locator('.cm-lineNumbers').click({ position: { x: 8, y: 34 } });
  await expect(statusBar).toContainText('10 selected');
});

test('find and replace counts, uses groups, and outlives a runaway pattern', async ({ launch, scratch }) => {
  scratch.write('user-dir/user/settings.json', '{ "editor.searchTimeLimit": 1.5 }');
  const runaway = `${'a'.repeat(60)}!`;
  const editor = await launch(scratch.write('names.txt', `Ada Lovelace\nAlan Turing\nada\n${runaway}`));
  const bar = editor.page.getByRole('search', { name: 'Find and replace' });
  const [field, count] = [bar.getByRole('textbox', { name: 'Find' }), bar.getByRole('status', { name: 'Matches' })];

  await editor.press('Control+F');
  await expect(field).toHaveValue('Ada');
  await expect(count).toHaveText('1 of 2');
  await editor.press('Enter', 'F3');
  await expect(count).toHaveText('2 of 2');
  await expect(editor.text.locator('.cm-match')).toHaveCount(2);
  await bar.getByRole('button', { name: 'Match Case' }).click();
  await expect(count).toHaveText('1 of 1');

  await editor.press('Control+H', 'Alt+R');
  await field.fill('(\\w+');
  await expect(bar.getByRole('alert')).toHaveText('Invalid pattern: unterminated group');
  await field.fill('^(\\w+) (?<last>\\w+)$');
  await expect(count).toHaveText('1 of 2');
  await editor.press('Tab');
  await editor.type('\\U${last}\\E, $1');
  await editor.screenshot('find');
  await editor.press('Enter');
  await editor.expectText(`LOVELACE, Ada\nAlan Turing\nada\n${runaway}`);
  await bar.getByRole('button', { name: 'Replace All' }).click();
  await editor.expectText(`LOVELACE, Ada\nTURING, Alan\nada\n${runaway}`);
  await expect(count).toHaveText('No matches');

  await field.fill('(a+)+$');
  await expect(bar.getByRole('alert')).toContainText('Timed out after 1.5 s');
  await editor.screenshot('find-timed-out');
  await field.press('Enter');
  await bar.getByRole('button', { name: 'Stop Searching' }).click();
  await expect(bar.getByRole('alert')).toHaveText('Search cancelled');
  // A spare worker may be left. One that was still matching would never answer.
  const asked = () => Promise.allSettled(editor.page.workers().map((worker) => worker.evaluate('0')));
  await expect.poll(() => asked().then(() => 'ended or idle')).toBe('ended or idle');

  await field.fill('(a+)+b');
  await editor.text.click();
  await editor.press('Control+Home');
  await editor.type('x');
  await expect(editor.text).toContainText('xLOVELACE');
  await editor.press('Escape');
  await expect(bar).toBeHidden();
});

test('go to line, back and forward, and bookmarks that return after a restart', async ({ launch, scratch }) => {
  const path = scratch.write('long.txt', numbered(500));
  let editor = await launch(path);

  await editor.press('Control+G');
  await editor.dialog('Go to Line').getByRole('textbox').fill('300:3');
  await editor.press('Enter');
  await expect(editor.statusBar).toContainText('Ln 300, Col 3');
  await editor.press('Control+F2', 'Alt+ArrowLeft');
  await expect(editor.statusBar).toContainText('Ln 1, Col 1');
  await editor.press('Alt+ArrowRight');
  await expect(editor.statusBar).toContainText('Ln 300, Col 3');
  await editor.press('Control+Home', 'Control+Shift+Digit7', 'Enter', 'F2');
  await expect(editor.statusBar).toContainText('Ln 301, Col 1');
  await editor.press('Alt+Digit7', 'PageDown');
  await expect(editor.text.getByText('line 2', { exact: true })).not.toBeInViewport();
  await editor.press('PageUp');
  await expect(editor.statusBar).toContainText('Ln 2, Col 1');
  await editor.press('Control+S');
  await expect.poll(() => scratch.read('long.txt')).toMatch(/^\nline 1/);
  await editor.quit();

  editor = await launch(path);
  await editor.menu('View', 'Bookmarks');
  const rows = editor.page.getByRole('tree', { name: 'Bookmarks' }).getByRole('treeitem');
  await expect(rows).toHaveText([/long.txt/, /2: line 1.*bookmark 7/, /301: line 300/]);
  await rows.last().click();
  await expect(editor.statusBar).toContainText('Ln 301');
  await editor.screenshot('bookmarks');
  await editor.press('Delete');
  await expect(rows).toHaveCount(2);
  const { y = 0 } = (await editor.text.getByText('line 302', { exact: true }).boundingBox()) ?? {};
  const { x = 0 } = (await editor.page.locator('.cm-bookmark-margin').boundingBox()) ?? {};
  await editor.page.mouse.click(x + 5, y + 5);
  await expect(rows.last()).toContainText('303: line 302');
});

test('every view toggle changes what is drawn', async ({ launch, scratch }) => {
  const body = `function total(items) {\n  let sum = 0;  \n  for (const item of items) {\n    if (item) {\n\n      sum += item;\n    }\n  }\n\treturn sum;\n}\n`;
  const editor = await launch(scratch.write('total.js', `${body}// ${'word '.repeat(24)}\n`));
  const { page, statusBar } = editor;
  await expect(statusBar).toContainText('Spaces: 2');
  await editor.press('ArrowDown', 'Control+ArrowRight', 'Control+ArrowRight');
  await editor.screenshot('editor-default');

  const toggles = {
    'Line Numbers': '.cm-lineNumbers',
    'Bookmark Margin': '.cm-bookmark-margin',
    'Changed Lines': '.cm-change-margin',
    'Current Line': '.cm-current-line',
    'Highlight Word at Caret': '.cm-occurrence',
    'Indentation Guides': '.cm-guides',
    Ruler: '.cm-ruler-label',
    'Trailing White Space': '.cm-trailingSpace',
    'Page Width': '.cm-page-line',
    'Alternating Lines': '.cm-alternate-line',
  };
  for (const [index, [title, selector]] of Object.entries(toggles).entries()) {
    const wasOn = index < 6;
    await expect(page.locator(selector).first()).toBeAttached({ attached: wasOn });
    await editor.menu('View', 'Editor', title);
    await expect(page.locator(selector).first()).toBeAttached({ attached: !wasOn });
  }
  await editor.menu('View', 'White Space');
  await expect(page.locator('.cm-highlightTab')).toHaveCount(1);

  const long = editor.text.locator('.cm-line', { hasText: 'word' });
  const height = async () => (await long.boundingBox())?.height;
  await editor.menu('View', 'Wrapping', 'Wrap at Page Width');
  await expect.poll(height).toBe(40);
  await editor.screenshot('editor-toggled');
  await editor.press('Control+Alt+W', 'Control+=', 'Control+=');
  await expect(statusBar).toContainText('120%');
  await expect.poll(height).toBe(24);
  await editor.press('Control+0');
  await expect.poll(height).toBe(20);

  await editor.menu('View', 'Editor', 'Virtual Space');
  await editor.press('Control+Home', 'End', 'ArrowDown', 'ArrowRight');
  await expect(statusBar).toContainText('Ln 2, Col 25');
  await editor.type('!');
  await expect.poll(() => editor.text.locator('.cm-line').nth(1).textContent()).toBe(`${'  let sum = 0;'.padEnd(24)}!`);
});
