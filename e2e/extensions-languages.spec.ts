import { buildSync } from 'esbuild';
import { symlinkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type Editor } from './support/editor';
import { expectChecksToPass, expectRecord, FIXTURES, installFixtures, withExtensionsRead } from './support/extensions';
import { expect, test } from './support/test';
import { installBuiltIn } from './support/vscode-extensions';

/** A real server's first answer waits for it to read its libraries. */
const STARTING = { timeout: 40_000 };

const completions = ({ page }: Editor) => page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
const squiggles = ({ text }: Editor) => text.locator('.cm-lintRange-error, .cm-lintRange-warning');
const outline = ({ page }: Editor) => page.getByRole('tree', { name: 'Outline' }).getByRole('treeitem');

async function goTo(editor: Editor, place: string) {
  await editor.press('Control+P');
  await editor.dialog('Go to File').getByRole('combobox').fill(place);
  await editor.press('Enter');
  await expect(editor.tab(place.split(':')[0])).toHaveAttribute('aria-selected', 'true');
  // The tab may have been in front all along.
  await expect(editor.text).toBeFocused();
}

test('providers of every kind, and Pyright through vscode-languageclient', async ({ launch, scratch }) => {
  test.slow();
  installFixtures(scratch, 'vs-providers', 'vs-client');
  buildSync({
    entryPoints: [join(FIXTURES, 'vs-client', 'extension.js')],
    outfile: join(scratch.userDir, 'plugins', 'vs-client', 'extension.js'),
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    define: { 'process.env.PYRIGHT': JSON.stringify(join(ROOT, 'node_modules/pyright/langserver.index.js')) },
  });
  scratch.write(
    'app/shapes.py',
    'def area(side: int):\r\n    """Of a square."""\r\n    return side * side\r\nunit = 1\r\n',
  );
  scratch.write('app/main.py', 'from shapes import area\r\ndef show():\r\n    print("😀", area(2), wrong)\r\n');
  scratch.write('app/data.json', '[1,]');
  const editor = await withExtensionsRead(
    launch('--trust', scratch.path('app'), scratch.write('app/a.txt', 'one two\nred\n')),
  );
  const { page, text } = editor;

  await test.step('an extension’s own providers', async () => {
    await editor.command('providers.check');
    await expectChecksToPass(scratch, 'providers');
    await expect(editor.statusBar).toContainText('Wordy');
    await expect(text.getByRole('note', { name: 'hinted' })).toBeAttached();
    await expect(text.getByLabel('Colour red')).toBeAttached();
    await expect(text.locator('[data-token=class]')).toHaveText('one');
    await text.getByRole('button', { name: 'First' }).click();
    await expect(text.getByRole('button', { name: 'Second' })).toBeVisible();
    await text.locator('.cm-link').click({ modifiers: ['Control'] });
    await expectRecord(scratch, 'followed', 7);
    await editor.press('Control+End');
    await editor.type('oner');
    await expect(completions(editor)).toHaveText([/onerous/]);
    await editor.press('Escape', 'Control+K', 'Control+I');
    await expect(page.getByRole('tooltip').getByRole('link')).toHaveText(['Trusted']);
    await page.getByRole('tooltip').getByRole('link').click();
    await expectRecord(scratch, 'followed', 8);
    await editor.press('Escape');
    await text.getByRole('button', { name: 'Uses' }).click();
    await expect(page.getByRole('tree', { name: 'References' }).locator('mark')).toHaveText('one');
    await editor.screenshot('extension-providers');
    await goTo(editor, 'data.json');
    await expectRecord(scratch, 'diagnostics', ['Trailing comma']);
    await expect(editor.statusBar).not.toContainText('Wordy');
  });

  await test.step('Pyright', async () => {
    await goTo(editor, 'main.py:3:18');
    await expect(squiggles(editor)).toHaveText('wrong', STARTING);
    await editor.press('Control+K', 'Control+I');
    await expect(page.getByRole('tooltip')).toContainText('Of a square.');
    await editor.press('Escape', 'F12');
    await expect(editor.tab('shapes.py')).toHaveAttribute('aria-selected', 'true');
    await editor.press('Shift+F12');
    await expect(page.getByRole('tree', { name: 'References' }).locator('mark')).toHaveText(['area', 'area', 'area']);
    await goTo(editor, 'shapes.py:1:6');
    await editor.press('Shift+Alt+H');
    await expect(page.getByRole('tree', { name: 'Call hierarchy' })).toContainText('show');
    await editor.command('View.Outline');
    await expect(outline(editor)).toHaveText(['area', 'unit']);
    await editor.press('Control+T');
    await editor.type('show');
    await expect(editor.dialog('Go to Symbol in Project').getByRole('option')).toHaveText([/show.*main\.py/]);
    await editor.press('Enter', 'Control+End');
    await editor.type('are');
    await expect(completions(editor).filter({ hasText: /^area/ })).toHaveCount(1);
    await editor.type('a(');
    await expect(page.getByRole('tooltip', { name: 'Parameters' })).toContainText('side: int');
    await editor.type('1');
    await editor.press('Escape', 'Home', 'Shift+Alt+R');
    await editor.dialog('Rename Symbol').getByRole('textbox', { name: 'New name' }).fill('surface');
    await editor.press('Enter');
    await expect(editor.dialog()).toContainText('shapes.py');
    await editor.press('Enter');
    await expect(text).toContainText('surface(1)');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

test('VS Code’s own language features, Emmet and Merge Conflict', async ({ launch, scratch }) => {
  test.slow();
  const features = ['json', 'css', 'html', 'typescript', 'php', 'markdown'].map((name) => `${name}-language-features`);
  installBuiltIn(scratch.userDir, ...features, 'emmet', 'merge-conflict');
  // In VS Code, TypeScript lies beside the extensions.
  mkdirSync(scratch.path('user-dir/plugins/node_modules'));
  symlinkSync(
    join(ROOT, 'node_modules/typescript'),
    scratch.path('user-dir/plugins/node_modules/typescript'),
    'junction',
  );
  const settings = { version: 1, 'typescript.disableAutomaticTypeAcquisition': true, 'php.validate.enable': false };
  scratch.write('user-dir/user/settings.json', JSON.stringify({ ...settings, 'json.schemaDownload.enable': false }));
  const files = {
    'a.json': '{ "name": 1, }',
    'a.css': 'a { colr: red }\n',
    'a.html': '<script>const height = 1;\nheight.\n</script>\n',
    'a.ts': 'export const box = { breadth: 1 };\nbox.wrong;\n',
    'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"] } }',
    'a.php': '<?php\n',
    'a.md': '# Some Title\n\n',
    'b.css': '',
    'c.txt': '<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n',
  };
  for (const [name, text] of Object.entries(files)) scratch.write(`app/${name}`, text);
  const editor = await withExtensionsRead(launch('--trust', scratch.path('app')));
  const { page, text } = editor;
  const step = (name: string, file: string, body: () => Promise<void>) =>
    test.step(name, async () => {
      await goTo(editor, file);
      await body();
      await editor.press('Escape');
    });
  const problems = (message: string) => page.getByRole('treeitem').filter({ hasText: message });
  /** Asks again until the extension has started. */
  const expectOffered = (label: RegExp) =>
    expect(async () => {
      await editor.press('Escape', 'Control+Space');
      await expect(completions(editor).filter({ hasText: label })).toHaveCount(1, { timeout: 3000 });
    }).toPass(STARTING);

  // The bundled services spell their names in capitals.
  await step('JSON', 'a.json', async () => {
    await expect(editor.statusBar).toContainText('No schema validation', STARTING);
    await editor.command('View.Problems');
    await expect(problems('Trailing comma')).toHaveText([/json \(/], STARTING);
  });
  await step('CSS', 'a.css:2', async () => {
    await expect(problems('Unknown property')).toHaveText([/css \(/], STARTING);
    await editor.type('b { text-deco');
    await expectOffered(/^text-decoration-color/);
  });
  await step('HTML', 'a.html:2:8', () => expectOffered(/toFixed/));
  await step('TypeScript', 'a.ts:2:5', async () => {
    await expect(editor.statusBar).toContainText('tsconfig.json', STARTING);
    await expect(problems('does not exist')).toHaveText([/ts \(2339/], STARTING);
    await expectOffered(/breadth/);
    await editor.screenshot('built-in-typescript');
  });
  await step('PHP', 'a.php:2', async () => {
    await editor.type('array_walk(');
    await expect(async () => {
      await editor.press('Control+Shift+Space');
      await expect(page.getByRole('tooltip', { name: 'Parameters' })).toContainText('$callback', { timeout: 3000 });
    }).toPass(STARTING);
  });
  await step('Emmet', 'b.css', async () => {
    await editor.type('a {m10');
    await expectOffered(/margin: 10px/);
    await editor.press('Enter');
    await editor.type('top: 6*7');
    await editor.press('Escape');
    await editor.command('editor.emmet.action.evaluateMathExpression');
    await expect(text).toContainText('margin: 10px;top: 42');
  });
  await step('Merge Conflict', 'c.txt', async () => {
    await text.getByRole('button', { name: 'Accept Incoming Change' }).click();
    await editor.expectText('theirs\n');
  });
  await step('Markdown', 'a.md:3', async () => {
    await editor.type('[a](#');
    await expectOffered(/#some-title/);
    await editor.press('Escape');
    await editor.command('markdown.showPreviewToSide');
    await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('Some Title');
    await editor.screenshot('built-in-markdown');
  });
  await expect(page.getByRole('alert')).toHaveCount(0);
});
