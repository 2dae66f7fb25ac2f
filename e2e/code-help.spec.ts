import { expect, test } from './support/test';

/** The server's first answer waits for it to read TypeScript's libraries. */
const STARTING = { timeout: 60_000 };

const LIBRARY = `/**
 * Greets **someone** 😀.
 * @param name Whom to greet
 * @param times How often
 */
export function welcome(name: string, times: number): string {
  return name.repeat(times);
}
export const colours = ['red'];
`;

test('TypeScript: problems, completion with imports, parameters, hovers and fixes', async ({ launch, scratch }) => {
  test.slow();
  scratch.write('app/tsconfig.json', '{ "compilerOptions": { "strict": true, "lib": ["es2020"], "types": [] } }');
  scratch.write('app/library.ts', LIBRARY);
  const file = scratch.write('app/main.ts', 'export const face = "😀" + colours;\r\n');
  const editor = await launch('--trust', scratch.path('app'), file);
  const { page } = editor;
  const list = page.getByRole('listbox', { name: 'Completions' });
  const chosen = list.getByRole('option', { selected: true });
  const parameters = page.getByRole('tooltip', { name: 'Parameters' });

  await test.step('a problem is underlined, and the light bulb mends it', async () => {
    await expect(editor.text.locator('.cm-lintRange-error')).toHaveText('colours', STARTING);
    await editor.text.locator('.cm-lintRange-error').hover();
    await expect(page.locator('.cm-diagnostic')).toContainText("Cannot find name 'colours'");
    await editor.text.locator('.cm-lintRange-error').click();
    await expect(page.getByRole('button', { name: 'Show Fixes' })).toBeVisible();
    await editor.screenshot('light-bulb');
    await page.getByRole('button', { name: 'Show Fixes' }).click();
    await page.getByRole('option', { name: /Add import from/ }).click();
    await expect(editor.text).toContainText(/^import \{ colours \}/);
    await expect(editor.text.locator('.cm-lintRange-error')).toHaveCount(0);
  });

  await test.step('Enter takes a name that is not imported yet, and imports it', async () => {
    await editor.press('Control+End');
    await editor.type('welc');
    await expect(chosen).toContainText('welcome');
    await expect(page.getByRole('note', { name: 'Details' }).locator('strong').first()).toHaveText('someone');
    await editor.screenshot('auto-import');
    await editor.press('Enter');
    await expect(editor.text).toContainText(/^import \{ colours, welcome \}/);
  });

  await test.step('the parameter at the caret is marked, until the call ends', async () => {
    await editor.type('(');
    await expect(parameters.locator('code > strong')).toHaveText('name: string');
    await editor.type('"a", ');
    await expect(parameters.locator('code > strong')).toHaveText('times: number');
    await expect(parameters).toContainText('How often');
    await editor.screenshot('parameters');
    await editor.type('2)');
    await expect(parameters).toBeHidden();
  });

  await test.step('a dot lists members alone, and a bracket takes one', async () => {
    await editor.type('.tUC');
    await expect(chosen).toHaveText('toUpperCase');
    await editor.type('(');
    await expect(editor.text).toContainText('welcome("a", 2).toUpperCase()');
  });

  await test.step('a hover is rendered, with its code in colour', async () => {
    await editor.press('Escape', 'Home', 'ArrowRight', 'Control+K', 'Control+I');
    const tip = page.locator('.quick-info');
    await expect(tip.locator('strong').first()).toHaveText('someone');
    await expect(tip.locator('pre span[style*=color]').first()).toBeVisible();
    await editor.screenshot('hover');
  });

  await test.step('a source action drops an import, and the line breaks stay', async () => {
    await editor.press('Control+Shift+K');
    await editor.command('Edit.SourceAction');
    await page.getByRole('option', { name: /Remove Unused Imports/ }).click();
    await expect(editor.text).toContainText(/^import \{ colours \}/);
    await editor.press('Control+S');
    await expect.poll(() => scratch.read('app/main.ts')).toMatch(/^import \{ colours \}.*\r\n(\r\n)?export.*😀/);
  });

  await test.step('at the foot of the window the list opens upwards, clear of the parameters', async () => {
    await editor.press('Control+End');
    await page.keyboard.insertText('\n'.repeat(80));
    await editor.type('Math.max(');
    await expect(parameters).toBeVisible();
    await editor.type('Math.');
    await expect(list).toBeInViewport({ ratio: 1 });
    const gap = async () => {
      const [upper, lower] = [await list.boundingBox(), await parameters.boundingBox()];
      return Math.abs(lower.y - upper.y - upper.height);
    };
    await expect.poll(gap).toBeLessThan(12);
    await editor.screenshot('list-and-parameters');
    await editor.press('Escape', 'Escape');
  });

  await test.step('imports are organized by a key', async () => {
    await editor.press('Control+A');
    await page.keyboard.insertText('import { welcome, colours } from "./library"; welcome(colours[0], 1);');
    await editor.press('Shift+Alt+O');
    await expect(editor.text).toContainText(/^import \{ colours, welcome \}/);
  });
});

test('Markdown in a hover runs nothing, loads nothing and takes no styles', async ({ launch, scratch }) => {
  scratch.write('app/picture.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  const markdown = [
    '*Safe* <script>document.title = "ran"</script> <b class="completion-list" style="position:fixed" onclick="1">bold</b>',
    `![picture](file://${scratch.path('app/picture.svg')}) [script](javascript:void(0)) [command](command:File.New)`,
  ].join('\n\n');
  scratch.write('user-dir/plugins/tips.hejs', `RegisterHoverProvider("", () => ${JSON.stringify(markdown)});`);
  const editor = await launch(scratch.write('a.txt', 'word'));
  const tip = editor.page.getByRole('tooltip');
  // The plugin loads after the window shows.
  await expect(async () => {
    await editor.press('Control+K', 'Control+I');
    await expect(tip.locator('em')).toHaveText('Safe', { timeout: 1000 });
  }).toPass();
  await expect(tip.locator('.markdown').locator('script, img, [class], [style], [onclick]')).toHaveCount(0);
  await expect(tip.getByRole('link')).toHaveText(['picture']);
});
