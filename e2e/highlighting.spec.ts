import type { Editor } from './support/editor';
import { expect, test } from './support/test';

const styled = (editor: Editor, style: string) => editor.text.locator(`[data-style="${style}"]`);
const language = (editor: Editor) => editor.statusBar.getByRole('button', { name: /^Language:/ });

const schema = (styles: string, rest = '') => `<XMLConfigSettings>
<FILEINFO type="LangSpec"/>
<SYNTAX id="brook" name="Brook" inherit="def_source">
<SPECIFICATION><FilePattern mask="*.brook"/></SPECIFICATION>
<STYLES>
${styles}
</STYLES>${rest}
</SYNTAX>
</XMLConfigSettings>`;

const keywords = (id: string, word: string, look = 'clr="Keyword"') =>
  `<Style id="${id}" ${look}><Keywords><Keyword text="${word}"/></Keywords></Style>`;

test('colours embedded languages, follows edits, schemes and the chosen language', async ({ launch, scratch }) => {
  const page = `<!DOCTYPE html>
<!-- TODO see https://example.org/page -->
<style>
  body { color: #336699; }
</style>
<script>
  class River {}
  const flow = new River(42, "fast");
</script>
<p class="x">Text</p>
`;
  const editor = await launch(scratch.write('page.html', page));
  await expect(language(editor)).toContainText('HTML');
  await expect(styled(editor, 'number').last()).toHaveText('42');
  // Only the label pass knows that River is a class.
  await expect(styled(editor, 'data_types')).toHaveText(['River', 'River']);
  await editor.screenshot('highlighting');

  await editor.text.getByText('fast').click();
  await editor.menu('Tools', 'Show Styles at Caret');
  await expect(editor.dialog('Styles at Caret').getByRole('option')).toContainText([
    ':normal',
    ':script',
    'js:normal',
    'js:string',
  ]);
  await editor.press('Escape', 'Home');
  await editor.type('/*');
  await expect(styled(editor, 'comment').last()).toContainText('const flow');
  await editor.press('Control+Z');
  await expect(styled(editor, 'number').last()).toHaveText('42');

  await editor.inMain(({ shell }) => {
    shell.openExternal = async (url) => void Reflect.set(globalThis, 'opened', url);
  });
  await styled(editor, 'url').click({ modifiers: ['Control'] });
  await expect.poll(() => editor.inMain(() => Reflect.get(globalThis, 'opened'))).toBe('https://example.org/page');

  const root = editor.page.locator('html');
  await editor.page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await expect(styled(editor, 'number').last()).toHaveCSS('color', 'rgb(242, 168, 111)');
  await editor.menu('View', 'Colour Scheme');
  await editor
    .dialog('Colour Scheme')
    .getByRole('option', { name: /High Contrast Light/i })
    .click();
  await expect(root).toHaveAttribute('data-theme', 'high-contrast-light');

  await language(editor).click();
  await editor.dialog('Language').getByRole('combobox').fill('plain text');
  await editor.press('Enter');
  await expect(styled(editor, 'number')).toHaveCount(0);

  await editor.open(scratch.write('tool.rb', 'def greet\n  "hello"\nend\n'));
  await expect(language(editor)).toContainText('Ruby');
  await expect(editor.text.getByText('def', { exact: true })).not.toHaveCSS('color', 'rgb(0, 0, 0)');
});

test('a saved schema recolours at once, shows its mistakes, and every look is drawn', async ({ launch, scratch }) => {
  const looks = [
    keywords('half', 'half', 'clr="#000080" bkclr="#FF000080" bold="1"'),
    keywords('pale', 'pale', 'clr="#FFFFEE"'),
    keywords('wavy', 'wavy', 'underline_style="3" underline_clr="$0D00" italic="1"'),
    keywords('diagonal', 'diagonal', 'underline_style="2" underline_clr="Error"'),
    keywords('tees', 'tees', 'underline_style="4"'),
    keywords('struck', 'struck', 'strikeout="1"'),
    keywords('boxed', 'boxed', 'box_style="2" box_clr="#008000" box_bkg_clr="#00FF00E0" overview="1"'),
  ];
  const path = scratch.write('user-dir/syntaxes/brook_spec.xml', schema(looks.join('\n')));
  const editor = await launch(
    scratch.write('a.brook', `half pale wavy diagonal tees struck fresh\n${'\n'.repeat(300)}boxed${'\n'.repeat(300)}`),
  );
  await editor.page.emulateMedia({ colorScheme: 'light' });
  await expect(styled(editor, 'half')).toHaveCSS('background-color', /^rgba\(255, 0, 0, 0\.(5|49)/);
  await expect(styled(editor, 'half')).toHaveCSS('font-weight', '700');
  await expect(styled(editor, 'pale')).toHaveCSS('color', /^rgb\(1[01]\d, 1[01]\d, 10\d\)/);
  await expect(styled(editor, 'wavy')).toHaveCSS('text-decoration', /underline wavy rgb\(0, 120, 215\)/);
  await expect(styled(editor, 'struck')).toHaveCSS('text-decoration-line', 'line-through');
  await editor.screenshot('looks');

  const bar = editor.page.getByRole('img', { name: 'Overview bar' });
  const markAt = () =>
    bar.evaluate((canvas: HTMLCanvasElement) => {
      const column = canvas.getContext('2d')?.getImageData(canvas.width / 2, 20, 1, canvas.height - 20).data ?? [];
      return 20 + Math.floor(column.findIndex(Boolean) / 4);
    });
  await expect.poll(markAt).toBeGreaterThan(200);
  await bar.click({ position: { x: 6, y: await markAt() } });
  await expect(styled(editor, 'boxed')).toHaveCSS('box-shadow', /rgb\(0, 128, 0\).*inset/);
  await editor.press('Control+Home');

  await editor.open(path);
  await editor.text.getByText('STYLES').first().click();
  await editor.press('End');
  await editor.page.keyboard.insertText(`${keywords('added', 'fresh')}<Style id="bad"><Regexp text="(a"/></Style>`);
  await editor.press('Control+S');
  await editor.command('View.Problems');
  await expect(editor.page.getByText(/Invalid pattern \(a \(a "\(" is never closed\)/).first()).toBeVisible();
  await editor.tab('a.brook').click();
  await expect(styled(editor, 'added')).toHaveText('fresh');
});

test('a HippoEDIT data folder brings its languages and colour schemes', async ({ launch, scratch }) => {
  scratch.write(
    'data/syntax/Brook/brook_spec.xml',
    schema(keywords('flow', 'flow')).replace('<SYNTAX', '<SYNTAX readonly="true"'),
  );
  scratch.write(
    'data/colors/color_moss.xml',
    `<XMLConfigSettings><FILEINFO type="ColorPalette"/><PALETTE name="Moss" contrast="1">
     <Index name="Window Back" color="$0800"/><Index name="Keyword" color="#20A04000"/></PALETTE></XMLConfigSettings>`,
  );
  const editor = await launch(scratch.write('a.brook', 'flow'));
  const options = await editor.options('Files');
  await options.getByLabel('HippoEDIT data folder').fill(scratch.path('data'));
  await options.getByRole('button', { name: 'OK' }).click();
  await expect(language(editor)).toContainText('Brook');
  await expect(editor.text).toHaveAttribute('aria-readonly', 'true');
  await editor.menu('View', 'Colour Scheme');
  await editor.dialog('Colour Scheme').getByRole('option', { name: 'Moss' }).click();
  await expect(styled(editor, 'flow')).toHaveCSS('color', 'rgb(32, 160, 64)');
  await expect(editor.page.locator('.cm-editor')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
});

test('runaway patterns are ended, named and switched off while typing goes on', async ({ launch, scratch }) => {
  const styles = `${keywords('flow', 'flow')}\n<Style id="slow" clr="Error"><Regexp text="(\\w+,?)*\\)$"/></Style>`;
  const labels =
    '<LABELS><Label group="Stuck" match="(\\w+;?)*!"/><Label match="flow (\\w+)" style="flow" name="\\1"/></LABELS>';
  scratch.write('user-dir/syntaxes/brook_spec.xml', schema(styles, labels));
  const editor = await launch(scratch.write('a.brook', `\n${'a'.repeat(40)}\n`));
  await editor.text.click({ position: { x: 20, y: 8 } });
  await editor.type('flow on');
  await expect(editor.text).toContainText('flow on');
  const slowly = { timeout: 20_000 };
  await expect(editor.page.getByText('brook_spec.xml:7: The pattern (\\w+,?)*\\)$ of a rule').first()).toBeVisible(
    slowly,
  );
  await expect(editor.page.getByText('The pattern (\\w+;?)*! of the label "Stuck"').first()).toBeVisible(slowly);
  await expect(styled(editor, 'flow')).toHaveText(['flow', 'on'], slowly);
});

test('colours the end of a large file and of a very long line', async ({ launch, scratch }) => {
  const body = 'int value = 1; /* a comment of some length, to fill the file */\n'.repeat(350_000);
  const editor = await launch(scratch.write('big.c', `${body}/*\n${'still inside\n'.repeat(200)}`));
  await expect(styled(editor, 'comment').first()).toBeVisible();
  await expect(editor.text).not.toHaveAttribute('aria-readonly', 'true', { timeout: 20_000 });
  await editor.text.click();
  await editor.press('Control+End');
  await expect(styled(editor, 'comment').last()).toHaveText('still inside', { timeout: 20_000 });

  await editor.open(scratch.write('long.js', `${'f(1,"s");'.repeat(600_000)}"the end"`));
  await expect(editor.text).not.toHaveAttribute('aria-readonly', 'true');
  await editor.press('Control+End');
  await expect(styled(editor, 'string').last()).toHaveText('"the end"', { timeout: 20_000 });
});
