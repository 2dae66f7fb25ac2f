import { expect, test } from './support/test';

const slowly = { timeout: 30_000 };

test('a file of many parts has symbols and folds, which follow its edits', async ({ launch, scratch }) => {
  const functions = Array.from(
    { length: 24_000 },
    (_, index) => `/* Step ${index}, with a comment of some length. */\nint step_${index}(void) {\n  work();\n}\n\n`,
  );
  const editor = await launch(scratch.write('steps.c', `#ifdef STEPS\n${functions.join('')}#endif\n`));
  const { page } = editor;
  const place = page.getByRole('group', { name: 'Symbol at the caret' });

  await editor.menu('View', 'Outline');
  await expect(page.getByText('Type to search all 24,000 symbols')).toBeVisible(slowly);
  await page.getByRole('searchbox', { name: 'Filter the outline' }).fill('p_23999');
  await expect(page.getByRole('tree', { name: 'Outline' }).getByRole('treeitem')).toHaveText(['step_23999']);
  await page.getByRole('searchbox', { name: 'Filter the outline' }).fill('');

  await editor.text.press('Control+Shift+O');
  await expect(editor.dialog('Go to Symbol')).toBeVisible();
  await editor.type('s12345');
  await editor.press('Enter');
  await expect(place).toHaveText('step_12345(void)');
  await editor.type('new_');
  await expect(place).toHaveText('new_step_12345(void)');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText('new_step_12345');

  await page.getByRole('combobox', { name: 'Symbols' }).click();
  await expect(page.getByRole('option', { selected: true })).toHaveAccessibleName('new_step_12345');
  await editor.screenshot('many-labels');
  await editor.press('Escape', 'Control+K', 'Control+0');
  await expect(editor.text.locator('.cm-line')).toHaveText([/#ifdef STEPS.*#endif/, '']);
});
