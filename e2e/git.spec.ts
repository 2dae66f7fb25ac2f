import { existsSync, rmSync } from 'node:fs';
import { GIT_ENVIRONMENT, RealRepository } from '../src-main/hosts/git/fixtures/real-repository';
import type { Editor } from './support/editor';
import { notice } from './support/extensions';
import { answerPrompt, clickInDialog, ProjectTree } from './support/project';
import { TerminalPane } from './support/terminal';
import { expect, test } from './support/test';

const environment = { ...process.env };
// What is discarded goes to a trash of the test's own.
test.beforeEach(
  ({ scratch }) => void Object.assign(process.env, GIT_ENVIRONMENT, { XDG_DATA_HOME: scratch.path('data') }),
);
test.afterEach(() => {
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
});

const branch = (editor: Editor, text: string) =>
  editor.statusBar.getByRole('button', { name: `Branch: ${text}`, exact: true });
const button = (place, name: string) => place.getByRole('button', { name, exact: true });
const differences = (editor: Editor) => editor.page.getByRole('status', { name: 'Differences' });

test('after trust: marks while typing, revert and stage, colours, history, blame and branches', async ({
  launch,
  scratch,
}) => {
  const repository = RealRepository.init(scratch.path('project'));
  repository.git('config', 'core.autocrlf', 'true');
  repository.commit('Count to five', { 'src/a.txt': 'one\r\ntwo\r\nthree\r\nfour\r\nfive\r\n', '.gitignore': '*.log' });
  repository.write({ 'new.txt': '', 'run.log': '' });
  const monitor = repository.script('.git/monitor', `touch '${scratch.path('ran')}'; exit 1`);
  repository.git('config', 'core.fsmonitor', monitor);
  const editor = await launch(repository.root, repository.path('src/a.txt'));
  const { page } = editor;
  const marks = (kind: string) => page.locator(`.cm-git-margin .cm-git-${kind}`);
  const change = page.getByRole('group', { name: 'Change' });

  await expect(notice(editor, 'Do you trust the folder project?')).toContainText('Git');
  expect(existsSync(scratch.path('ran'))).toBe(false);
  await button(notice(editor, 'Do you trust'), 'Trust').click();
  await expect(branch(editor, 'main')).toBeVisible();
  expect(existsSync(scratch.path('ran'))).toBe(true);
  await expect(editor.statusBar.getByRole('button', { name: /^Blame: Ada Löv/ })).toBeVisible();

  await editor.text.click();
  await editor.press('Control+Home');
  await editor.type('1 ');
  await editor.press('Home', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Delete', 'Control+End');
  await editor.type('6');
  for (const kind of ['changed', 'deleted', 'added']) await expect(marks(kind)).toHaveCount(1);
  await editor.press('Control+S');
  const tree = new ProjectTree(editor);
  await expect(tree.row('new.txt').getByRole('img', { name: 'Untracked' })).toBeVisible();
  await expect(tree.row('src').getByRole('img', { name: 'Holds changes' })).toBeVisible();
  await expect(editor.tab('a.txt').locator('[data-decoration=Modified]')).toBeVisible();

  await marks('deleted').click();
  await expect(change.locator('pre')).toHaveText('three');
  await editor.screenshot('git-margin');
  await button(change, 'Revert').click();
  await editor.expectText('1 one\ntwo\nthree\nfour\nfive\n6');
  await editor.press('Control+End', 'Alt+F5');
  await expect(change.locator('pre')).toHaveText('one');
  await button(change, 'Stage').click();
  await expect(marks('changed')).toHaveCount(0);
  await expect(change).toBeHidden();
  expect(repository.bytes('cat-file', 'blob', ':src/a.txt').toString()).toBe('1 one\ntwo\nthree\nfour\nfive\n');
  repository.git('reset');
  await expect(marks('changed')).toHaveCount(1);

  await editor.command('Git.CompareWithHead');
  await expect(differences(editor)).toHaveText('1 of 2 differences');
  await editor.tab('a.txt').click();
  await editor.menu('Project', 'Git', 'File History');
  await editor
    .dialog('File History')
    .getByRole('option', { name: /Count to five/ })
    .click();
  await expect(editor.tabs.last()).toContainText(`a.txt (${repository.git('rev-parse', '--short=7', 'HEAD')})`);

  await branch(editor, 'main').click();
  await editor.dialog('Switch Branch').getByRole('option', { name: 'New Branch…' }).click();
  await answerPrompt(editor, 'New Branch', 'topic');
  await expect(branch(editor, 'topic')).toBeVisible();
  expect(repository.git('branch', '--show-current')).toBe('topic');
  await editor.command('Project.RevokeTrust');
  await expect(branch(editor, 'topic')).toBeHidden();
  await expect(tree.row('new.txt').getByRole('img')).toHaveCount(0);
});

test('the Changes pane: discard, stage, hooks, commit, amend, a conflict, and a password', async ({
  launch,
  scratch,
}) => {
  const remote = RealRepository.init(scratch.path('remote'), '--bare');
  const repository = RealRepository.init(scratch.path('project'));
  repository.commit('first', { 'a.txt': 'one\n', 'lib/b.txt': 'one\n' });
  repository.git('remote', 'add', 'origin', remote.root);
  repository.git('config', 'pull.rebase', 'false');
  repository.commit('theirs', { 'a.txt': 'theirs\n' });
  repository.git('push', '--set-upstream', 'origin', 'main');
  repository.git('reset', '--hard', 'HEAD^');
  repository.write({ 'a.txt': 'ours\n', 'lib/b.txt': 'precious\n' });
  repository.script('.git/hooks/pre-commit', 'echo "the hook objects"; exit 1');
  const editor = await launch('--trust', repository.root);
  const pane = editor.page.getByRole('tabpanel', { name: 'Changes' });
  const row = (name: string) => pane.getByRole('treeitem').filter({ hasText: name });
  const message = pane.getByRole('textbox', { name: 'Commit message' });
  const expectRows = (...labels: string[]) => expect(pane.locator('.row-label')).toHaveText(labels);

  await expect(branch(editor, 'main 1↓')).toBeVisible();
  await editor.press('Control+Alt+G');
  await expectRows('Not staged', 'a.txt', 'b.txt');
  await expect(message).toBeFocused();
  await row('b.txt').getByText('b.txt').click();
  await expect(differences(editor)).toHaveText('1 of 1 difference');
  await message.click();
  repository.git('add', 'lib/b.txt');
  await expect(differences(editor)).toHaveText('No differences');
  await expect(message).toBeFocused();
  repository.git('reset');
  await expectRows('Not staged', 'a.txt', 'b.txt');
  await expect(differences(editor)).toHaveText('1 of 1 difference');
  await row('a.txt').click({ button: 'right' });
  await editor.chooseInMenu('Stage');
  await expectRows('Staged', 'a.txt', 'Not staged', 'b.txt');
  await editor.screenshot('git-changes');
  await row('b.txt').hover();
  await button(row('b.txt'), 'Discard').click();
  await clickInDialog(editor, 'Discard Changes', 'Discard');
  await expectRows('Staged', 'a.txt');
  expect(repository.git('status', '--short')).toBe('M  a.txt');
  await editor.open(repository.path('lib/b.txt'));
  await editor.expectText('one\n');
  await editor.command('File.LocalHistory');
  await editor.dialog('Local History').getByRole('option').first().click();
  await clickInDialog(editor, 'Local History', 'Open a Copy');
  await editor.expectText('precious\n');

  await message.click();
  await editor.type('Say ours');
  await editor.press('Control+Enter');
  await expect(editor.output).toContainText('the hook objects');
  await expect(message).toHaveText('Say ours');
  await button(notice(editor, 'Commit failed'), 'Dismiss').click();
  rmSync(repository.path('.git/hooks/pre-commit'));
  await button(pane, 'Commit').click();
  await expect(message).not.toContainText('Say ours');
  await pane.getByRole('checkbox', { name: 'Amend' }).click();
  await expect(message).toHaveText('Say ours');
  await message.press('Control+End');
  await editor.type(' better');
  await editor.press('Control+Enter');
  await expect(pane.getByRole('checkbox', { name: 'Amend' })).not.toBeChecked();
  expect(repository.git('log', '--format=%s')).toBe('Say ours better\nfirst');

  await button(editor.page, 'Pull').click();
  await expect(branch(editor, 'main (merging) 1↓ 1↑')).toBeVisible();
  await row('a.txt').getByText('a.txt').click();
  const conflict = editor.page.getByRole('group', { name: 'Conflict' });
  await expect(conflict).toBeVisible();
  await editor.screenshot('git-conflict');
  await button(row('Conflicts'), 'Stage All').click();
  await expect(editor.dialog('Stage')).toContainText('still conflict markers in a.txt');
  await clickInDialog(editor, 'Stage', 'Cancel');
  await button(conflict, 'Both').click();
  await editor.expectText('ours\ntheirs\n');
  await button(row('Conflicts'), 'Stage All').click();
  await expectRows('Staged', 'a.txt');
  await expect(message).toContainText("Merge branch 'main'");
  await button(pane, 'Commit').click();
  await expect(branch(editor, 'main 2↑')).toBeVisible();

  // Stands in for ssh: it asks on the terminal, and then serves the local folder.
  const ssh = repository.script(
    '.git/ssh',
    `(: </dev/tty) 2>/dev/null || { echo 'Permission denied (password).' >&2; exit 255; }
printf 'Password: ' >/dev/tty; read -r word </dev/tty; [ "$word" = sesame ] && exec git receive-pack '${remote.root}'`,
  );
  repository.git('config', 'core.sshCommand', ssh);
  repository.git('config', 'ssh.variant', 'simple');
  repository.git('remote', 'set-url', 'origin', 'host.invalid:remote');
  await button(editor.page, 'Push').click();
  const terminal = new TerminalPane(editor);
  await expect(terminal.row('Password:')).toBeVisible();
  await editor.type('sesame\n');
  await expect(branch(editor, 'main')).toBeVisible();
  expect(remote.git('show', 'main:a.txt')).toBe('ours\ntheirs');
});

test('a missing git, a folder below the root, a submodule, and a message that survives quitting', async ({
  launch,
  scratch,
}) => {
  const library = RealRepository.init(scratch.path('library'));
  library.commit('first', { 'l.txt': 'one\n' });
  const repository = RealRepository.init(scratch.path('project'));
  repository.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.root, 'app/lib');
  repository.git('-C', 'app/lib', 'switch', '--detach');
  repository.write({ 'app/new.txt': 'unwanted', 'app/lib/l.txt': 'two\n' });
  const settings = (values: object) => scratch.write('user-dir/user/settings.json', JSON.stringify(values));
  settings({ 'git.path': 'no-such-git' });
  let editor = await launch('--trust', repository.path('app'));
  const pane = () => editor.page.getByRole('tabpanel', { name: 'Changes' });
  const row = (name: string) => pane().getByRole('treeitem').filter({ hasText: name }).last();

  await editor.press('Control+Alt+G');
  await button(pane(), 'Trust project').click();
  await expect(pane()).toContainText('"no-such-git" was not found');
  await expect(branch(editor, 'No git')).toBeVisible();
  await editor.screenshot('git-missing');
  settings({});
  await expect(branch(editor, 'main')).toBeVisible();
  await pane().getByRole('textbox', { name: 'Commit message' }).click();
  await editor.type('Half a thought');

  await row('new.txt').hover();
  await button(row('new.txt'), 'Discard').click();
  await clickInDialog(editor, 'Discard Changes', 'Discard');
  await expect(row('new.txt')).toBeHidden();
  expect(existsSync(repository.path('app/new.txt'))).toBe(false);
  await row('libapp').getByText('lib').click();
  await expect(pane().getByRole('combobox', { name: 'Repository' })).toHaveValue(repository.path('app/lib'));
  await expect(branch(editor, `${library.git('rev-parse', '--short=7', 'HEAD')} (detached)`)).toBeVisible();
  await expect(row('l.txt')).toBeVisible();
  await editor.screenshot('git-submodule');
  await editor.quit();

  editor = await launch();
  await expect(pane().getByRole('textbox', { name: 'Commit message' })).toHaveText('Half a thought');
});
