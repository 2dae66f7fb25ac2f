import { rmSync } from 'node:fs';
import { expect, test } from './support/test';

test('the tabs behind a file that is asked for come back in their places', async ({ launch, scratch }) => {
  const [first, gone, front, asked] = ['first', 'gone', 'front', 'asked'].map((name) =>
    scratch.write(`${name}.txt`, `${name}\ntext`),
  );
  let editor = await launch(`${first}:2:3`, gone, `${front}:2:2`);
  await editor.expectText('front\ntext');
  await editor.quit();

  rmSync(gone);
  editor = await launch(asked);
  await expect(editor.tabs).toHaveText(['first.txt', 'gone.txt(missing)', 'front.txt', 'asked.txt']);
  await editor.type('|');
  await editor.expectText('|asked\ntext');
  await editor.press('Control+Tab');
  await editor.expectText('front\ntext');
  await editor.type('|');
  await editor.expectText('front\nt|ext');
  await editor.tab('first.txt').click();
  await editor.type('|');
  await editor.expectText('first\nte|xt');
});
