import { folderHolding, nameOf } from '../../../src-shared/base/paths';
import type { LiveView } from '../../../src-shared/core/live-view';
import { trustOf } from '../../../src-shared/core/trust';
import type { ChangeGroup } from '../../../src-shared/protocol/git';
import type { Workbench } from '../../shell/workbench';
import { blameLine } from './blame';
import { exchange, switchBranch } from './branches';
import { commit } from './commit';
import { compareWithHead } from './comparisons';
import { conflictAt, resolving, type Choice } from './conflicts';
import { browseHistory, showCommit } from './history';
import { hunkAtLine, markedLines } from './hunks';
import { showOldLines } from './old-lines';
import { repositoriesOf } from './repositories';
import type { Repository } from './repository';
import { rootsOf } from './roots';
import { ChangeSelection } from './selection';
import { gitSettings, MAX_MARKED_CHARS } from './settings';
import { showGit } from './show-git';
import { discard, stage, unstage } from './staging';
import { trackedFileOf, type TrackedFile } from './tracked-file';

type Action = (workbench: Workbench, args: readonly unknown[]) => unknown;

/** There is nothing to do, and nothing wrong. The status bar gets the message. */
class NothingToDo extends Error {}

/** The repository of a path, or without one that of the Changes pane, once git has answered for it. */
async function repositoryFor(workbench: Workbench, path?: string): Promise<Repository> {
  if (!workbench.settings.get(gitSettings.enabled)) throw new NothingToDo('Git is turned off in Options > Git');
  const roots = rootsOf(workbench);
  await roots.find();
  const root = path ? folderHolding(roots.found.peek(), path) : (roots.usable.peek()[0] ?? roots.found.peek()[0]);
  const outside = new NothingToDo(path ? `${nameOf(path)} is not in a Git repository` : 'No Git repository is open');
  if (!root) throw outside;
  trustOf(workbench).demand(root, 'Git');
  const repositories = showGit(workbench);
  const repository = path ? repositories.holding(path) : repositories.active.peek();
  if (!repository) throw outside;
  if (!repository.status.peek()) await repositoriesOf(workbench).refresh();
  const state = repository.state.peek();
  if (state?.kind === 'failed') throw new Error(state.reason);
  return repository;
}

const onRepository =
  (act: (workbench: Workbench, repository: Repository) => unknown): Action =>
  async (workbench) =>
    act(workbench, await repositoryFor(workbench));

/** The argument may be a path, as the project tree gives it. The default is the file in front. */
const onFile =
  (act: (workbench: Workbench, repository: Repository, name: string) => unknown): Action =>
  async (workbench, [given]) => {
    if (given instanceof ChangeSelection) return act(workbench, given.repository, given.changes.at(-1)?.name ?? '');
    const path = typeof given === 'string' ? given : workbench.tabs.active.peek()?.path?.();
    if (!path) throw new NothingToDo('Open a file first');
    const repository = await repositoryFor(workbench, path);
    return act(workbench, repository, repository.nameOf(path));
  };

const onChanges =
  (act: typeof stage, groups: readonly ChangeGroup[]): Action =>
  (workbench, args) =>
    onFile(async (_, repository, name) => {
      const [given] = args;
      if (!(given instanceof ChangeSelection)) {
        const document = workbench.documents.byPath(repository.pathOf(name));
        if (act === stage && document?.modified.peek() && !(await workbench.files.save(document))) return;
        await repository.git.refresh(repository.root);
      }
      const chosen =
        given instanceof ChangeSelection
          ? given.changes
          : repository.status.peek()?.changes.filter((one) => one.name === name);
      const changes = chosen?.filter(({ group }) => groups.includes(group)) ?? [];
      if (changes.length === 0) throw new NothingToDo(`${nameOf(name)} has no ${groups[0]} changes`);
      await act(workbench, repository, changes);
    })(workbench, args);

const caretLine = ({ state }: LiveView): number => state.doc.lineAt(state.selection.main.head).number;

const onText =
  (act: (workbench: Workbench, view: LiveView, file: TrackedFile, repository: Repository) => unknown): Action =>
  async (workbench) => {
    const view = workbench.documents.activeView.peek();
    const path = view?.document.path.peek();
    if (!view || !path) throw new NothingToDo('This text is not in a file yet');
    const repository = await repositoryFor(workbench, path);
    const file = trackedFileOf(workbench, view.document);
    if (file.isTooLong.peek())
      throw new NothingToDo(`Lines are followed in files of up to ${MAX_MARKED_CHARS / 2 ** 20} MB`);
    await file.load();
    await file.compare();
    return act(workbench, view, file, repository);
  };

const onHunk = (how: 'stage' | 'revert'): Action =>
  onText((_, view, file) => {
    const hunk = hunkAtLine(file.hunks ?? [], view.state.doc, caretLine(view));
    if (!hunk) throw new NothingToDo('There is no change at the caret');
    return file[how](hunk);
  });

const stepping = (by: 1 | -1): Action =>
  onText((workbench, view, { hunks }) => {
    if (!hunks) return;
    const [line, { doc }] = [caretLine(view), view.state];
    const hunk =
      by > 0
        ? (hunks.find((one) => markedLines(one, doc)[0] > line) ?? hunks[0])
        : (hunks.findLast((one) => markedLines(one, doc)[1] < line) ?? hunks.at(-1));
    if (!hunk) throw new NothingToDo('No lines differ from the staged version');
    showOldLines(workbench, view, hunk);
  });

/** Markers are only text, so this needs no repository. */
const accepting =
  (choice: Choice): Action =>
  ({ documents }) => {
    const view = documents.activeView.peek();
    const conflict =
      view && !view.document.isLarge.peek() && conflictAt(view.state.doc, view.state.selection.main.head);
    if (!conflict) throw new NothingToDo('There is no conflict at the caret');
    view.dispatch(resolving(view.state.doc, conflict, choice));
  };

const ACTIONS = {
  Commit: onRepository(commit),
  SwitchBranch: onRepository(switchBranch),
  Fetch: onRepository((workbench, repository) => exchange(workbench, repository, 'Fetch')),
  Pull: onRepository((workbench, repository) => exchange(workbench, repository, 'Pull')),
  Push: onRepository((workbench, repository) => exchange(workbench, repository, 'Push')),
  CompareWithHead: onFile(compareWithHead),
  FileHistory: onFile(browseHistory),
  Blame: onText(async (workbench, view, file, repository) => {
    const blamed = await blameLine(file, caretLine(view));
    if (!blamed) throw new NothingToDo('Git knows no commit for this line');
    await showCommit(workbench, repository, blamed);
    workbench.interaction.status(`${blamed.author}: ${blamed.subject}`);
  }),
  Stage: onChanges(stage, ['unstaged', 'conflict']),
  Unstage: onChanges(unstage, ['staged']),
  Discard: onChanges(discard, ['unstaged']),
  NextChange: stepping(1),
  PreviousChange: stepping(-1),
  StageLines: onHunk('stage'),
  RevertLines: onHunk('revert'),
  AcceptOurs: accepting('Ours'),
  AcceptTheirs: accepting('Theirs'),
  AcceptBoth: accepting('Both'),
} satisfies Record<string, Action>;

export type GitAction = keyof typeof ACTIONS;

/** What the command `Git.<action>` does. */
export async function runAction(workbench: Workbench, action: GitAction, args: readonly unknown[]): Promise<void> {
  try {
    await ACTIONS[action](workbench, args);
  } catch (error) {
    if (!(error instanceof NothingToDo)) throw error;
    workbench.interaction.status(error.message);
  }
}
