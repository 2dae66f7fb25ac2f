import { expectAccessible } from './support/accessibility';
import type { Editor } from './support/editor';
import { expect, test } from './support/test';

const crlf = (...lines: string[]) => `${lines.join('\r\n')}\r\n`;
const SHAPES = crlf(
  'export interface Shape {',
  '  area(): number;',
  '}',
  '/* 😀 */ export class Circle implements Shape {',
  '  constructor(readonly radius: number) {}',
  '  area() {',
  '    return square(this.radius) * Math.PI;',
  '  }',
  '}',
  'export function square(side: number) {',
  '  return side * side;',
  '}',
);
const MAIN = crlf(
  "import { Circle, type Shape } from './shapes';",
  'const wheel: Shape = /* 😀 */ new Circle(2);',
  'const names = { wheel: 1 };',
  'console.log(wheel.area(), names);',
);
const OTHER = crlf("import { Circle } from './shapes';", "export const dot = ['😀', new Circle(0)];");

async function expectAt(editor: Editor, title: string, line: number) {
  await expect(editor.tab(title)).toHaveAttribute('aria-selected', 'true');
  await expect(editor.statusBar).toContainText(`Ln ${line},`);
}

async function goTo(editor: Editor, text: string) {
  await editor.press('Control+P');
  await editor.dialog('Go to File').getByRole('combobox').fill(text);
  await editor.press('Enter');
  await expect(editor.dialog('Go to File')).toBeHidden();
}

async function caretTo(editor: Editor, title: string, line: number, column: number) {
  await goTo(editor, `${title}:${line}:${column}`);
  await expectAt(editor, title, line);
  await expect(editor.text).toBeFocused();
}

test('with the TypeScript server: definitions, references, calls, symbols and rename', async ({ launch, scratch }) => {
  test.slow();
  scratch.write('app/tsconfig.json', '{}');
  scratch.write('app/shapes.ts', SHAPES);
  scratch.write('app/other.ts', `\ufeff${OTHER}`);
  const editor = await launch('--trust', scratch.path('app'), scratch.write('app/main.ts', MAIN));
  const { page } = editor;

  // Only the server knows that this is a class, and only once it has loaded the project.
  await expect(editor.text.locator('[data-token=class]').last()).toHaveText('Circle', { timeout: 60_000 });
  await caretTo(editor, 'main.ts', 2, 8);
  await expect(editor.text.locator('.cm-occurrence')).toHaveCount(2);
  await editor.command('Edit.GoToTypeDefinition');
  await expectAt(editor, 'shapes.ts', 1);
  await editor.press('Control+F12');
  await expectAt(editor, 'shapes.ts', 4);

  await caretTo(editor, 'main.ts', 1, 1);
  await editor.text
    .getByText('Circle', { exact: true })
    .last()
    .click({ modifiers: ['Control'] });
  await expect(editor.dialog('Definitions of Circle').getByRole('option')).toHaveCount(2);
  await editor.press('Enter');
  await expectAt(editor, 'shapes.ts', 4);

  await editor.press('Shift+F12');
  const references = page.getByRole('tree', { name: 'References' });
  await expect(page.getByText('5 references to Circle in 3 files', { exact: true })).toBeVisible();
  await expect(references.locator('mark')).toHaveText(Array(5).fill('Circle'));
  await editor.screenshot('references');

  await goTo(editor, '@squ');
  await expectAt(editor, 'shapes.ts', 10);
  await editor.press('Shift+Alt+H');
  const calls = page.getByRole('tree', { name: 'Call hierarchy' });
  await calls.getByRole('treeitem', { name: 'area' }).click();
  await expectAt(editor, 'shapes.ts', 7);
  await editor.press('ArrowRight');
  await expect(calls.getByRole('treeitem', { level: 3 })).toContainText('main.ts:4');
  await editor.screenshot('call-hierarchy');
  await expectAccessible(editor, 'call hierarchy');
  await page.getByRole('button', { name: 'Outgoing Calls' }).click();
  await expect(calls.getByRole('treeitem')).toHaveText([/square.*calls nothing/]);

  await caretTo(editor, 'main.ts', 1, 1);
  await editor.menu('View', 'Outline');
  await expect(page.getByRole('tree', { name: 'Outline' }).getByRole('treeitem')).toHaveText([
    'wheel',
    'names',
    'wheel',
  ]);

  await caretTo(editor, 'shapes.ts', 4, 24);
  await editor.press('F2');
  await expect(editor.dialog('Rename Symbol').getByRole('textbox', { name: 'New name' })).toHaveValue('Circle');
  await editor.type('Disc');
  await expectAccessible(editor, 'Rename Symbol');
  await editor.press('Enter');
  await expect(editor.dialog('Rename Preview')).toContainText('5 places in 3 files');
  await editor.screenshot('rename-preview');
  await expectAccessible(editor, 'Rename Preview');
  await editor.press('Enter');
  await expect(editor.text).toContainText('/* 😀 */ export class Disc implements');
  expect(scratch.read('app/other.ts')).toBe(`\ufeff${OTHER.replaceAll('Circle', 'Disc')}`);
  await expect(page.getByRole('tree', { name: 'Outline' })).toContainText('Disc');
  await editor.press('Control+Z');
  await expect(editor.statusBar).toContainText('The rename was undone in all its files');
  expect(scratch.read('app/other.ts')).toBe(`\ufeff${OTHER}`);
  await editor.tab('main.ts').click();
  await editor.expectText(MAIN.replaceAll('\r', ''));
});

test('with no server: the index of labels, and the prefixes of Go to File', async ({ launch, scratch }) => {
  scratch.write('app/lib/shapes.lua', crlf('-- 😀', 'function circle_area(radius)', '  return radius', 'end'));
  scratch.write('app/lib/boxes.lua', crlf('function box_area(side)', '  return circle_area(side)', 'end'));
  const editor = await launch(scratch.path('app'), scratch.write('app/main.lua', 'print(circle_area(2))\n'));
  const { page } = editor;

  await editor.press('Control+T');
  await editor.type('bxar');
  await expect(editor.dialog('Go to Symbol in Project').getByRole('option')).toHaveText([/box_area.*boxes\.lua:1/]);
  await editor.screenshot('project-symbols');
  await editor.press('Enter');
  await expectAt(editor, 'boxes.lua', 1);

  await caretTo(editor, 'main.lua', 1, 9);
  await editor.press('Shift+F12');
  await expect(page.getByText('3 references to circle_area in 3 files, by name alone')).toBeVisible();
  await caretTo(editor, 'main.lua', 1, 9);
  await editor.press('F12');
  await expectAt(editor, 'shapes.lua', 2);
  await editor.press('Shift+Alt+R');
  await expect(editor.statusBar).toContainText('Renaming needs a language server');

  await goTo(editor, '#box_a');
  await expectAt(editor, 'boxes.lua', 1);
  await goTo(editor, '>View.Outline');
  await expect(page.getByRole('tree', { name: 'Outline' })).toHaveText('box_area');
});
