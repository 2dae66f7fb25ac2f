import { expect, test } from './support/test';

test('misspellings are marked, corrected and learned, and stay out of Problems', async ({ launch, scratch }) => {
  scratch.write(
    'user-dir/dictionaries/de_XX.aff',
    Buffer.from('SET ISO8859-1\nTRY ü\nSFX A Y 1\nSFX A 0 n .\n', 'latin1'),
  );
  scratch.write('user-dir/dictionaries/de_XX.dic', Buffer.from('2\nblüte/A\nund\n', 'latin1'));
  const code = '# We recieve the frobs, in colour or color.\nfrobs = "Helo there"\nmispeled = "onewrd"\n';
  const editor = await launch(
    scratch.write('notes.md', 'A hipopotam, `inlne` and bluten.\n'),
    scratch.write('a.py', code),
  );
  const marked = editor.text.locator('[aria-invalid=spelling]');
  const fix = async (word: string, title: string) => {
    await marked.getByText(word).click();
    await editor.press('Control+.');
    await editor.dialog('Quick Fix').getByRole('option', { name: title }).waitFor();
    await editor.screenshot('spelling');
    await editor.dialog('Quick Fix').getByRole('option', { name: title }).click();
  };

  await editor.tab('a.py').click();
  await expect(marked).toHaveText(['recieve', 'Helo']);
  await editor.press('F8');
  await expect(editor.statusBar).toContainText('Ln 1, Col 1');
  await fix('recieve', 'Change to “receive”');
  await expect(editor.text).toContainText('We receive the');
  await editor.command('Spelling.Next');
  await editor.type('Hello');
  await expect(marked).toHaveCount(0);
  await expect(editor.text).toContainText('"Hello there"');

  await editor.tab('notes.md').click();
  await expect(marked).toHaveText(['hipopotam', 'bluten']);
  await expect(editor.text).toHaveClass(/cm-lineWrapping/);
  await marked.getByText('hipopotam').click({ button: 'right' });
  await editor.chooseInMenu('Correct “hipopotam”');
  await editor.dialog('Quick Fix').getByRole('option', { name: 'Add “hipopotam”' }).click();
  await expect(marked).toHaveText(['bluten']);
  expect(scratch.read('user-dir/user/words.txt')).toMatch(/\nhipopotam\n$/);
  await editor.command('Spelling.Dictionaries');
  await editor.dialog('Dictionaries').getByRole('option', { name: 'de_XX' }).click();
  await fix('bluten', 'Change to “blüten”');
  await expect(marked).toHaveCount(0);

  scratch.write('user-dir/user/words.txt', '');
  await expect(marked).toHaveText(['hipopotam']);
  await editor.menu('Edit', 'Spelling', 'Check Spelling');
  await expect(marked).toHaveCount(0);
});
