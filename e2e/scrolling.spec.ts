import { expect, test } from './support/test';

/** Every line ends in its own number. Each tenth is long enough to wrap. */
const functions = (count: number) =>
  Array.from({ length: count * 5 }, (_, index) => {
    const code = [`void f${index}(void) {`, '  int a;', '  int b; /* 漢字 */', '  int c;', '}'][index % 5];
    return `${code}${index % 10 === 1 ? ' a++;'.repeat(60) : ''} // ${index + 1}`;
  }).join('\n');

/** Gives the number that each drawn line ends in, and the number in the margin at that line's height. */
function numbering() {
  const inMargin = [...document.querySelectorAll('.cm-lineNumbers > :not(:first-child) > *')].flatMap((element) =>
    [...element.textContent.matchAll(/\d+/g)].map(({ 0: number, index }) => {
      const range = new Range();
      range.setStart(element.firstChild, index);
      range.setEnd(element.firstChild, index + number.length);
      const { top, bottom } = range.getBoundingClientRect();
      return { number, middle: (top + bottom) / 2 };
    }),
  );
  return [...document.querySelectorAll('.cm-line')].map((line) => {
    const firstRow = line.getBoundingClientRect().top + parseFloat(getComputedStyle(line).lineHeight) / 2;
    const beside = inMargin.find(({ middle }) => Math.abs(middle - firstRow) < 2);
    return { own: /\/\/ (\d+)$/.exec(line.textContent)?.[1], beside: beside?.number };
  });
}

test('line numbers stay beside their lines through wrapping, folding and zoom', async ({ launch, scratch }) => {
  const editor = await launch(scratch.write('many.c', functions(300)));
  const { page, statusBar } = editor;
  const expectNumbered = async (inSight: number) => {
    await expect(editor.text.getByText(`// ${inSight}`, { exact: true })).toBeInViewport();
    const misnumbered = async () =>
      (await page.evaluate(numbering)).filter(({ own, beside }) => {
        // A folded line ends in the number of its last.
        const isFolded = own === '5' && beside === '1';
        return !isFolded && own !== beside;
      });
    await expect.poll(misnumbered).toEqual([]);
  };

  await expectNumbered(30);
  await editor.press('ArrowDown', 'ArrowDown');
  await expect(page.locator('.cm-activeLineGutter')).toHaveText('3');
  await editor.press('Control+Alt+W');
  await page.locator('.fold-marker').first().click();
  await expect(page.locator('.cm-foldPlaceholder')).toHaveCount(1);
  await expectNumbered(20);
  await editor.screenshot('line-numbers');

  await editor.press('Control+End', 'Control+=');
  await expect(statusBar).toContainText('110%');
  await editor.press('ArrowUp');
  await expectNumbered(1499);
  const { y } = await editor.text.getByText('// 1495', { exact: true }).boundingBox();
  const { x } = await page.locator('.cm-lineNumbers').boundingBox();
  await page.mouse.click(x + 10, y + 5);
  await expect(statusBar).toContainText('10 selected');
  await expect(statusBar).toContainText('Ln 1496');
});

test('a page move keeps the caret on its row, and finds a caret that is out of sight', async ({ launch, scratch }) => {
  const editor = await launch(`${scratch.write('many.c', functions(300))}:500`);
  const { page, statusBar } = editor;
  const caretLine = page.locator('.cm-current-line');
  await expect(caretLine).toBeInViewport();
  const { y: row } = await caretLine.boundingBox();
  const pageLines = await page
    .locator('.cm-scroller')
    .evaluate(({ clientHeight }) => Math.floor(clientHeight / 20) - 1);
  const expectCaretAt = async (pages: number) => {
    await expect(statusBar).toContainText(`Ln ${500 + pages * pageLines},`);
    await expect.poll(async () => (await caretLine.boundingBox()).y).toBe(row);
  };

  await editor.press('PageDown', 'PageDown');
  await expectCaretAt(2);
  await editor.press('Shift+PageUp', 'ArrowLeft');
  await expectCaretAt(1);
  await editor.menu('View', 'Editor', 'Virtual Space');
  await editor.press('PageDown');
  await expectCaretAt(2);

  await page.mouse.move(600, 400);
  await page.mouse.wheel(0, 5000);
  await expect(caretLine).not.toBeInViewport();
  await editor.press('PageDown');
  await expect(statusBar).toContainText(`Ln ${500 + 3 * pageLines},`);
  await expect(caretLine).toBeInViewport();
});

test('wrapping keeps the caret in sight, and a new line shows the starts of the lines', async ({ launch, scratch }) => {
  const long = `    ${'word '.repeat(200)}\n`.repeat(100);
  const editor = await launch(`${scratch.write('prose.md', long)}:50`);
  const caret = editor.page.locator('.cm-cursor-primary');
  const scrollLeft = () => editor.page.locator('.cm-scroller').evaluate((scroller) => scroller.scrollLeft);
  await expect(editor.text).toHaveClass(/cm-lineWrapping/);
  await expect(caret).toBeInViewport();

  await editor.press('Alt+Z');
  await expect(editor.text).not.toHaveClass(/cm-lineWrapping/);
  await editor.press('End');
  await expect.poll(scrollLeft).toBeGreaterThan(1000);
  await editor.press('Enter');
  await expect(editor.statusBar).toContainText('Ln 51, Col 5');
  await expect.poll(scrollLeft).toBe(0);

  await editor.press('Control+G');
  await editor.type('75');
  await editor.press('Enter');
  await expect(editor.statusBar).toContainText('Ln 75,');
  await editor.press('Alt+Z');
  await expect(editor.text).toHaveClass(/cm-lineWrapping/);
  await expect(caret).toBeInViewport();
});
