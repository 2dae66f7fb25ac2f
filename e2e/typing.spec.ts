import { appendFileSync } from 'node:fs';
import { expect, test } from './support/test';

test('words, undo, wide characters, tags, pasted lines and a growing log', async ({ launch, scratch }) => {
  const editor = await launch(scratch.write('notes.txt', ''));

  await test.step('undo goes by words, and stops at a save', async () => {
    await editor.type('one');
    await editor.press('Control+S');
    await editor.type('two three');
    await editor.press('Control+Z');
    await editor.expectText('onetwo');
    await editor.press('Control+Z');
    await editor.expectText('one');
  });

  await test.step('word moves pass a lone sign and a line break', async () => {
    await editor.type('.b\nc.d');
    await editor.press('Control+Home', 'Control+ArrowRight', 'Control+ArrowRight', 'Control+ArrowRight');
    await editor.type('!');
    await editor.expectText('one.b\nc!.d');
  });

  await test.step('a column counts wide characters twice, and Backspace takes one mark', async () => {
    await editor.open(scratch.write('wide.txt', 'abcd\n日本語\nकि'));
    await editor.press('End', 'Shift+Alt+ArrowDown');
    await editor.type('!');
    await editor.press('Control+End', 'Backspace');
    await editor.expectText('abcd!\n日本!語\nक');
  });

  await test.step('a tag is ended, and renamed with its partner', async () => {
    await editor.open(scratch.write('page.html', '<hr>\n<ul>\n  <li>a</li>\n</ul>\n'));
    await expect(editor.text.locator('.cm-line span').first()).toBeVisible();
    await editor.press('Control+End');
    await editor.type('<b>x');
    await editor.press('Home', 'ArrowRight', 'ArrowRight');
    await editor.type('ig');
    await editor.expectText('<hr>\n<ul>\n  <li>a</li>\n</ul>\n<big>x</big>');
  });

  await test.step('moved and pasted lines take their block’s indentation', async () => {
    await editor.press('Alt+ArrowUp', 'Control+Home', 'Control+X');
    await editor.expectText('<ul>\n  <li>a</li>\n  <big>x</big>\n</ul>');
    await editor.press('ArrowDown', 'Control+V');
    await editor.expectText('<ul>\n  <hr>\n  <li>a</li>\n  <big>x</big>\n</ul>');
  });

  await test.step('text replaces what an input method has just selected, as a held key’s accent does', async () => {
    await editor.open(scratch.write('accents.txt', ''));
    await editor.type('cafe');
    await editor.text.evaluate(() => {
      const selectLast = () => getSelection().modify('extend', 'backward', 'character');
      addEventListener('beforeinput', selectLast, { capture: true, once: true });
    });
    await editor.type('é!');
    await editor.expectText('café!');
  });

  await test.step('the caret is drawn after the text, and stays in sight in a growing line', async () => {
    await editor.type('o'.repeat(3));
    await editor.page.keyboard.insertText('o'.repeat(300));
    await editor.type('k');
    const caret = editor.page.locator('.cm-cursor-primary');
    await expect(caret).toBeInViewport();
    const distance = () =>
      caret.evaluate((element) => {
        const typed = getSelection().getRangeAt(0).getBoundingClientRect();
        const drawn = element.getBoundingClientRect();
        return Math.hypot(drawn.left + drawn.width / 2 - typed.left, drawn.top - typed.top);
      });
    await expect.poll(distance).toBeLessThan(1.5);
  });

  await test.step('a caret at the end follows a growing log', async () => {
    const log = scratch.write('run.log', 'started\n');
    await editor.open(log);
    await editor.press('Control+End');
    await expect(editor.statusBar).toContainText('Ln 2, Col 1');
    appendFileSync(log, `${'working\n'.repeat(300)}finished\n`);
    await expect(editor.statusBar).toContainText('Ln 303, Col 1');
    await expect(editor.text.getByText('finished')).toBeInViewport();
  });
});

test('a key right after a dialog has closed is typed at the caret', async ({ launch, scratch }) => {
  const editor = await launch(`${scratch.write('a.txt', '[]')}:1:2`);
  for (const digit of '12345') {
    await editor.command('File.Properties');
    await expect(editor.dialog()).toContainText('a.txt');
    await editor.press('Escape', digit);
  }
  await editor.expectText('[12345]');
});
