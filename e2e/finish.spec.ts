import { dirname } from 'node:path';
import { RealRepository } from '../src-main/hosts/git/fixtures/real-repository';
import { expectAccessible } from './support/accessibility';
import { faintTexts } from './support/contrast';
import { notice } from './support/extensions';
import { TerminalPane, usePlainShell } from './support/terminal';
import { expect, test } from './support/test';

const SAMPLE = '// A note\nfunction greet(name) {\n  return "Hello " + name + 1;\n}\n';

const SCHEMES = ['Potamus Dark', 'High Contrast Dark', 'Papyrus', 'Deep River', 'High Contrast Light', 'Potamus Light'];

/** Controls that reach outside the window, other than by scrolling. */
function clippedControls(page) {
  return page.evaluate(() => {
    const scrolls = (element) =>
      element && (/auto|scroll/.test(getComputedStyle(element).overflow) || scrolls(element.parentElement));
    return [...document.querySelectorAll('button, input, select, dialog, [role=menu], [role=tablist], .indicator')]
      .filter((element) => element.checkVisibility() && !scrolls(element.parentElement))
      .filter((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        return left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
      })
      .map((element) => element.outerHTML.slice(0, 120));
  });
}

async function forEachOptionsPage(editor, inspect) {
  const dialog = await editor.options('Editor');
  const pages = dialog.getByRole('tree', { name: 'Pages' }).getByRole('treeitem');
  for (const title of await pages.allTextContents()) {
    await pages.getByText(title, { exact: true }).click();
    await expect(dialog.getByRole('region', { name: title, exact: true }).locator('h3 + *')).toBeVisible();
    await inspect(title);
  }
  await editor.press('Escape');
}

async function forEachScheme(editor, scratch, inspect) {
  const look = () =>
    editor.page
      .locator('.cm-editor:visible')
      .first()
      .evaluate((element) => {
        const back = getComputedStyle(element).getPropertyValue('--style-window-back');
        return `${document.documentElement.dataset.theme} ${back}`;
      });
  await expect.poll(look).toContain('#');
  for (const scheme of SCHEMES) {
    const before = await look();
    const settings = {
      'languageServers.enabled': false,
      'appearance.lightScheme': scheme,
      'appearance.theme': 'light',
    };
    scratch.write('user-dir/user/settings.json', JSON.stringify(settings));
    await expect.poll(look).not.toBe(before);
    await inspect(scheme);
  }
}

/** A trusted repository with one changed file open. */
function launchInRepository(launch, scratch, settings, ...flags: string[]) {
  usePlainShell(scratch, { 'languageServers.enabled': false, ...settings });
  const repository = RealRepository.init(scratch.path('project'));
  repository.commit('Greet', { 'a.js': SAMPLE });
  repository.write({ 'a.js': `${SAMPLE}greet("river");\n`, 'new.txt': 'greet' });
  return launch(...flags, '--trust', repository.root, repository.path('a.js'));
}

/** Shows each pane with something in it. */
async function forEachPane(editor, inspect) {
  const show = async (name: string, text: string, open: () => Promise<unknown>) => {
    await editor.command('View.ActiveDocument');
    await open();
    await expect(editor.page.getByRole('tabpanel', { name })).toContainText(text);
    await inspect(`${name} pane`);
  };
  await editor.press('Control+G');
  await editor.type('2:11');
  await editor.press('Enter');
  await show('References', 'river', () => editor.press('Shift+F12'));
  await show('Outline', 'greet', () => editor.command('View.Outline'));
  await show('Changes', 'new.txt', () => editor.command('View.Changes'));
  await show('Bookmarks', 'greet', () =>
    editor.press('Control+F2').then(() => editor.command('View.BookmarksExplorer')),
  );
  await show('Problems', 'problems', () => editor.press('Control+Shift+M'));
  await show('Search', 'new.txt', async () => {
    await editor.press('Control+Shift+F');
    await editor.page.getByRole('tabpanel', { name: 'Search' }).getByRole('textbox').first().fill('greet');
    await editor.press('Enter');
  });
  await show('Terminal', 'new.txt', async () => {
    await editor.press('Control+`');
    await new TerminalPane(editor).run('ls');
  });
  await editor.command('View.ActiveDocument');
}

const DIALOG_COMMANDS = [
  ...['Edit.GoTo', 'Edit.GoToLabel', 'File.GoToFile', 'File.Properties', 'File.SaveWithEncoding'],
  ...['Window.List', 'View.ChooseLanguage', 'View.ChooseColorScheme', 'Git.SwitchBranch', 'Help.About'],
];

async function forEachDialog(editor, inspect) {
  for (const id of DIALOG_COMMANDS) {
    await editor.command(id);
    await expect(editor.dialog(/^(?!Command Palette)/)).toBeVisible();
    await inspect(`${id} dialog`);
    await editor.press('Escape');
    await expect(editor.dialog()).toBeHidden();
  }
}

test('axe finds nothing serious in any pane or dialog', async ({ launch, scratch }) => {
  const editor = await launchInRepository(launch, scratch, {});
  const inspect = (what) => expectAccessible(editor, what);
  await forEachPane(editor, inspect);
  await forEachDialog(editor, inspect);
});

test('axe finds nothing serious in any colour scheme', async ({ launch, scratch }) => {
  const file = scratch.write('project/a.js', SAMPLE);
  const editor = await launch(dirname(file));
  await expectAccessible(editor, 'start page');
  await editor.open(file);
  await editor.press('Control+J');
  await editor.text.click();
  await editor.press('Control+F');
  await forEachOptionsPage(editor, (title) => expectAccessible(editor, title));

  await forEachScheme(editor, scratch, async (scheme) => {
    await editor.menu('View');
    await expectAccessible(editor, scheme);
    await editor.press('Escape', 'Control+Shift+P');
    await expectAccessible(editor, `${scheme}, palette`);
    await editor.press('Escape');
  });
});

test('text on selections, matches, differences and margins has 4.5:1 in every scheme', async ({ launch, scratch }) => {
  const old = scratch.write('old.c', '// gone\nsame\n\tint count = 1; // a note\n');
  const file = scratch.write(
    'new.c',
    `same\n\tint count = 2; // a note ${'that goes on '.repeat(9)}\n/* note */ "new"\n`,
  );
  const editor = await launch('--diff', old, file);
  const { page } = editor;
  await expect(page.locator('.cm-changedText').first()).toBeVisible();
  await expectAccessible(editor, 'comparison');
  await forEachScheme(editor, scratch, async (scheme) => {
    expect.soft(await faintTexts(page, '.compare .cm-editor'), `${scheme}, differences`).toEqual([]);
  });
  await editor.screenshot('differences');
  const longLine = page.getByRole('textbox', { name: /^Right/ }).locator('.cm-line', { hasText: 'goes on' });
  const rowStarts = await longLine.evaluate((line) => {
    const range = new Range();
    range.setStartBefore(line.querySelector('.cm-leading-tabs').nextSibling);
    range.setEndAfter(line.lastChild);
    const rows = Map.groupBy([...range.getClientRects()], ({ top }) => Math.round(top / 10));
    return [...rows.values()].map((boxes) => Math.round(Math.min(...boxes.map(({ left }) => left))));
  });
  expect(rowStarts.length).toBeGreaterThan(1);
  expect(new Set(rowStarts).size, 'wrapped rows hang under the indentation').toBe(1);

  await editor.open(file);
  await editor.press('Control+F');
  await editor.type('note');
  await expect(page.locator('.cm-match-current')).toBeVisible();
  await forEachScheme(editor, scratch, async (scheme) => {
    await editor.text.focus();
    await editor.press('F3');
    await expect(page.locator('.cm-match-current')).toBeVisible();
    expect.soft(await faintTexts(page, '.text-editor'), `${scheme}, matches`).toEqual([]);
    await editor.screenshot(`matches-${scheme}`);
    await editor.press('Control+A');
    await expect.poll(() => page.locator('.text-editor .cm-selectionBackground').count()).toBeGreaterThan(1);
    expect.soft(await faintTexts(page, '.text-editor'), `${scheme}, selection`).toEqual([]);
    await editor.press('Control+Home');
  });
});

test('text on conflicts, old lines and listed matches has 4.5:1 in every scheme', async ({ launch, scratch }) => {
  const line = 'greet("one", 1); // a note\n';
  const repository = RealRepository.init(scratch.path('project'));
  repository.commit('Greet', { 'a.js': `${line}gone();\n${line}` });
  repository.write({
    'a.js': `${line}${line}<<<<<<< HEAD\n${line}||||||| base\n${line}=======\n${line}>>>>>>> other\n`,
  });
  usePlainShell(scratch, { 'languageServers.enabled': false });
  const editor = await launch('--trust', repository.root, repository.path('a.js'));
  const { page } = editor;
  await expect(page.getByRole('group', { name: 'Conflict' })).toBeVisible();
  await page.locator('.cm-git-margin .cm-git-deleted, .cm-git-margin .cm-git-changed').first().click();
  await expect(page.getByRole('group', { name: 'Change' })).toContainText('gone');
  await editor.press('Control+Home', 'Shift+F12');
  await page.getByRole('tree', { name: 'References' }).getByRole('treeitem').nth(1).click();
  await editor.press('Control+Shift+H');
  await page.getByRole('textbox', { name: 'Find in files' }).fill('greet');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('hail');
  await expect(page.locator('.search-pane ins').first()).toHaveText('hail');
  await expectAccessible(editor, 'conflict and old lines');
  await forEachScheme(editor, scratch, async (scheme) => {
    expect.soft(await faintTexts(page, '.text-editor, .pane [role=tree]'), scheme).toEqual([]);
  });
});

for (const scale of [1, 2]) {
  test(`nothing is clipped at ${scale === 1 ? '800×600' : '200% on a 1600×1000 screen'}`, async ({
    launch,
    scratch,
  }) => {
    const highContrast = {
      'appearance.lightScheme': 'High Contrast Light',
      'appearance.darkScheme': 'High Contrast Dark',
    };
    const settings = scale === 2 ? highContrast : {};
    const editor = await launchInRepository(launch, scratch, settings, `--force-device-scale-factor=${scale}`);
    await editor.resize(800, scale === 1 ? 600 : 480);
    const inspect = async (what) => {
      expect.soft(await clippedControls(editor.page), what).toEqual([]);
      await editor.screenshot(`small-${scale}-${what}`);
    };
    await editor.press('Control+H', 'Control+J');
    await inspect('window');
    for (const menu of await editor.page.getByRole('menubar').getByRole('menuitem').allTextContents()) {
      await editor.menu(menu);
      await inspect(`${menu} menu`);
    }
    await editor.press('Escape');
    await forEachOptionsPage(editor, inspect);
    await forEachPane(editor, inspect);
    await forEachDialog(editor, inspect);

    await editor.press('Control+H');
    const [text, line] = [editor.page.locator('.text-editor'), editor.text.locator('.cm-line').first()];
    const linesInSight = (await text.boundingBox()).height / (await line.boundingBox()).height;
    expect(linesInSight, 'lines of text between three panes and Replace').toBeGreaterThan(6);
  });
}

test('notices leave the find bar free, and an unanswered one moves to the status bar', async ({ launch, scratch }) => {
  const repository = RealRepository.init(scratch.path('project'));
  const editor = await launch();
  const { page } = editor;
  await editor.resize(800, 600);
  for (const name of ['Set Up Language Servers', 'Terminal', 'Try Bundled Plugins']) {
    await expect(page.locator('.start-page').getByRole('button', { name })).toBeVisible();
  }
  await editor.screenshot('start-page');
  await page.clock.install();
  await editor.answerOpenDialog(repository.root);
  await editor.press('Control+Alt+O');
  const question = notice(editor, 'Do you trust');
  await expect(question).toBeVisible();
  await editor.open(scratch.write('project/a.txt', 'text'));
  await editor.press('Control+H');
  await page.clock.fastForward(30_000);
  await expect(question).toBeHidden();

  await editor.statusBar.getByRole('button', { name: 'Waiting notices' }).click();
  await expect(question).toBeVisible();
  const [shown, bar] = [await question.boundingBox(), await page.locator('.find-bar').boundingBox()];
  expect(shown.y + shown.height <= bar.y || shown.y >= bar.y + bar.height).toBe(true);
  await editor.screenshot('notice');
});

test('a file named like markup is only a name', async ({ launch, scratch }) => {
  const name = '<img src=x onerror=alert(1)>.js';
  const file = scratch.write(`project/${name}`, SAMPLE);
  const editor = await launch(dirname(file), file);
  const { page } = editor;
  const showsName = async (place) => {
    await expect(place).toContainText(name);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
  };
  await showsName(editor.tabs);
  await showsName(page.getByRole('treeitem', { name }));
  await expect(page).toHaveTitle(`${name} — project — Potamus`);
  for (const command of ['Window.List', 'File.Properties']) {
    await editor.command(command);
    await showsName(editor.dialog());
    await editor.press('Escape');
  }
  await editor.type('x');
  await editor.press('Control+W');
  await showsName(editor.dialog());
  await editor.dialog().getByRole('button', { name: 'Save', exact: true }).click();
  await showsName(page.locator('.start-page'));
  await editor.press('Control+P');
  await showsName(editor.dialog());
});
