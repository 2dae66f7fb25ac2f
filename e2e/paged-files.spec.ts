import { appendFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { expectAccessible } from './support/accessibility';
import { answerPrompt, ProjectTree } from './support/project';
import { expect, test } from './support/test';

const LINES = 30_000;
const numbered = (name: string) =>
  Array.from({ length: LINES }, (_, index) => `int ${name}_${index + 1} = 0; /* größe */\n`).join('');

test('a file above the limit is read, searched, copied, followed and restored', async ({ launch, scratch }) => {
  // The hole in the middle is one enormous line.
  let path = scratch.write('logs/huge.c', numbered('head'));
  truncateSync(path, 513 * 2 ** 20);
  appendFileSync(path, `\n${numbered('tail')}`);
  let editor = await launch(scratch.path('logs'), path);
  const line = (text: string) => editor.text.locator('.cm-line', { hasText: new RegExp(`${text}\\b`) });
  const clipboard = () => editor.inMain(({ clipboard }) => clipboard.readText());
  const goTo = async (number: number) => {
    await editor.press('Control+G');
    await editor.dialog('Go to Line').getByRole('textbox').fill(String(number));
    await editor.press('Enter');
    await expect(editor.statusBar).toContainText(`Ln ${number.toLocaleString('en')}`);
  };

  await test.step('both ends, in colour and read-only', async () => {
    await expect(line('head_1').locator('[data-style]').first()).toHaveText('int');
    await expect(editor.statusBar).toContainText('Read-only: larger than 512 MB');
    await editor.type('x');
    await expect(line('head_1')).toHaveText('int head_1 = 0; /* größe */');
    await editor.press('Control+End');
    await expect(line(`tail_${LINES}`)).toBeInViewport();
    await expect(editor.statusBar).toContainText('Ln 60,002', { timeout: 30_000 });
    await editor.page.getByRole('slider', { name: 'Position in the file' }).fill('4000');
    await expect(editor.text.locator('.cm-specialChar').first()).toBeAttached();
  });

  await test.step('scrolling moves the window without a jump', async () => {
    await goTo(10_000);
    await expect(line('head_10000')).toBeInViewport();
    const { height } = await line('head_10000').boundingBox();
    await line('head_10000').hover();
    for (const [step, number] of [11_500, 13_000, 14_500, 16_000, 14_500, 13_000, 11_500, 10_000, 8500].entries()) {
      await editor.page.mouse.wheel(0, (step < 4 ? 1 : -1) * 1500 * height);
      await expect(line(`head_${number}`)).toBeInViewport();
      await expect(editor.page.locator('.cm-gutterElement').getByText(`${number}`, { exact: true })).toBeVisible();
      await expect(editor.page.locator('.paged-text')).toHaveAttribute('aria-busy', 'false');
    }
  });

  await test.step('find and copy', async () => {
    await editor.press('Control+F');
    await editor.page.getByRole('textbox', { name: 'Find' }).fill('HEAD_25000 = 0; /* GRÖ');
    await editor.press('Enter');
    await expect(line('head_25000')).toBeInViewport();
    await expect(line('head_25000').locator('[data-style]').first()).toHaveText('int');
    await editor.screenshot('paged-file');
    await expectAccessible(editor, 'paged file');
    await editor.press('Escape', 'Control+C');
    await expect.poll(clipboard).toBe('head_25000 = 0; /* grö');
    await goTo(20_000);
    await editor.press('Control+Shift+Home');
    await expect(line('head_1')).toBeInViewport();
    await editor.press('Control+C');
    await expect.poll(async () => (await clipboard()) === numbered('head').split('int head_20000 ')[0]).toBe(true);
    await editor.press('Control+A', 'Control+C');
    await expect(editor.page.getByText('at most 64 MB')).toBeVisible();
  });

  await test.step('the tab follows a rename, and keeps its place', async () => {
    await goTo(12_000);
    await new ProjectTree(editor).contextMenu('huge.c', 'Rename');
    await answerPrompt(editor, 'Rename', 'vast.c');
    path = scratch.path('logs/vast.c');
    await expect(editor.tabs).toHaveText(['vast.c']);
    await expect(line('head_12000')).toBeInViewport();
  });

  await test.step('following, across a restart and a rotation', async () => {
    await editor.page.getByRole('button', { name: 'Follow as It Grows' }).click();
    appendFileSync(path, `${'\n'.repeat(100)}grown\n`);
    await expect(line('grown')).toBeInViewport();
    await editor.quit();
    editor = await launch();
    await expect(line('grown')).toBeInViewport();
    await editor.open(path);
    await expect(editor.tabs).toHaveCount(1);
    renameSync(path, `${path}.1`);
    await expect(editor.page.getByRole('alert', { name: 'Paged file' })).toContainText('it does not exist');
    writeFileSync(path, 'rotated');
    await editor.expectText('rotated');
    await expect(editor.statusBar).toContainText('Read-only: was larger than 512 MB');
  });
});
