import { rmSync } from 'node:fs';
import { RealRepository } from '../src-main/hosts/git/fixtures/real-repository';
import { storedWindowState } from './support/files';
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

test('the text of a restored project stays put while git starts', async ({ launch, scratch }) => {
  const repository = RealRepository.init(scratch.path('project'));
  repository.commit('First', { 'notes.txt': 'some\nnotes\n' });
  let editor = await launch('--trust', repository.root, repository.path('notes.txt'));
  await expect.poll(() => storedWindowState(scratch)['git.roots']).toHaveLength(1);
  await editor.quit();

  editor = await launch();
  await editor.type('new ');
  await expect(editor.page.locator('.cm-git-changed')).toBeVisible();
  await expect(editor.page.locator('.cm-git-margin')).toHaveCount(1);
  const moves = await editor.page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer
      .takeRecords()
      .flatMap(({ sources }) => sources)
      .filter(({ node }) => node?.matches?.('.cm-content'))
      .map(({ previousRect, currentRect }) => currentRect.x - previousRect.x);
  });
  expect(moves.filter(Boolean)).toEqual([]);
});
