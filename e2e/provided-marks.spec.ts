import { join } from 'node:path';
import { expect, test } from './support/test';

test('hints, lenses, swatches, links and folds of a server', async ({ launch, scratch }) => {
  const command = `"${process.execPath}" "${join(__dirname, 'fixtures', 'marking-server.cjs')}"`.replaceAll('\\', '/');
  scratch.write(
    'user-dir/syntaxes/marked_spec.xml',
    `<SYNTAX id="marked" inherit="def_source"><SPECIFICATION><FilePattern mask="*.marked"/>
      <LanguageServer name="Marking" command='${command}'/></SPECIFICATION></SYNTAX>`,
  );
  scratch.write('app/notes.txt', 'one\ntwo\n');
  const file = scratch.write('app/a.marked', 'see notes\r\ndraw 😀 42\r\nin 😀 #ff0000\r\nend');
  const editor = await launch('--trust', scratch.path('app'), file);
  const { page, text } = editor;

  const hints = text.getByRole('note', { name: 'size:' });
  await expect(hints).toHaveCount(1, { timeout: 60_000 });
  await editor.press('Control+P');
  await editor.type('@draw');
  await expect(editor.dialog('Go to File').getByRole('option')).toContainText('draw');
  await editor.press('Enter');
  await expect(editor.statusBar).toContainText('Ln 2,');

  await text.getByText('end').click();
  await editor.press('End');
  await editor.type(' 42');
  await expect(hints).toHaveCount(2);

  await text.getByLabel('Colour #ff0000').fill('#0080ff');
  await editor.expectText('see notes\ndraw 😀 42\nin 😀 #0080ff\nend 42');
  await expect(text.getByLabel('Colour #0080ff')).toBeAttached();

  await text.getByRole('button', { name: '1 use' }).click();
  await expect(page.getByRole('tree', { name: 'References' }).locator('mark')).toHaveText('draw');
  await editor.screenshot('marks');

  await page.getByTitle('Fold', { exact: true }).locator('visible=true').click();
  await expect(text).not.toContainText('#0080ff');

  const options = await editor.options('Code Assistance');
  await options.getByRole('checkbox', { name: 'Inlay hints' }).uncheck();
  await options.getByRole('button', { name: 'OK' }).click();
  await expect(hints).toHaveCount(0);

  await text.getByText('notes').click({ modifiers: ['Control'] });
  await expect(editor.tab('notes.txt')).toHaveAttribute('aria-selected', 'true');
  await expect(editor.statusBar).toContainText('Ln 2,');
});
