import { effect } from '@preact/signals';
import { oncePer } from '../../../src-shared/base/once-per';
import { folderHolding, isInside, isSamePath, parentOf, uniquePaths } from '../../../src-shared/base/paths';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { hasEdits } from '../../../src-shared/core/files/file-link';
import { tasksOf, type Task, type TaskRun, type TaskRunner } from '../../../src-shared/core/tasks';
import { trustOf } from '../../../src-shared/core/trust';
import { foldersAround } from '../../../src-shared/editing/tasks/folders-around';
import { launchOf } from '../../../src-shared/editing/tasks/task-launch';
import { labelOf, tasksService } from '../../../src-shared/protocol/tasks';
import { runInTerminal } from './terminal-run';

/** One start of a task, with all that it depends on. */
interface Chain {
  readonly listed: () => Promise<Task[]>;
  /** The exit statuses by id, so that a task which two others need runs once. */
  readonly statuses: Map<string, Promise<number | null>>;
}

class WindowTaskRunner implements TaskRunner {
  private readonly starting = new Map<string, Promise<TaskRun | null>>();
  private reportedFaults: readonly string[] = [];

  constructor(private readonly core: EditorCore) {
    effect(() => {
      for (const run of tasksOf(core).running.value) {
        const { folder } = run.task;
        if (folder && !trustOf(core).covers(folder)) core.inBackground('Stopping a task failed', run.stop());
      }
    });
  }

  /** Those nearest to the file in front come first. */
  async list(type: string | null): Promise<Task[]> {
    const { core } = this;
    const path = core.documents.active.peek()?.path.peek();
    const projects = core.folders.peek();
    const folders = uniquePaths([...(path ? foldersAround(projects, parentOf(path)) : []), ...projects]);
    const providers = trustOf(core).coversAll.peek() ? tasksOf(core).providers.items : [];
    const [{ tasks, faults }, ...provided] = await Promise.all([
      core.peer.client(tasksService).list(folders),
      ...providers.map((provider) => provider.provide(type)),
    ]);
    for (const text of faults)
      if (!this.reportedFaults.includes(text)) core.interaction.notify({ severity: 'warning', text });
    this.reportedFaults = faults;
    // What `tasks.json` says about a script replaces the script's own entry.
    const keyOf = (task: Task): string => JSON.stringify([task.folder, labelOf(task)]);
    const wanted = [...tasks, ...provided.flat()].filter(({ definition }) => type === null || definition.type === type);
    return [...Map.groupBy(wanted, keyOf).values()].flatMap((same) => same.slice(0, 1));
  }

  start(task: Task): Promise<TaskRun | null> {
    let listing: Promise<Task[]> | undefined;
    return this.startIn({ listed: () => (listing ??= this.list(null)), statuses: new Map() }, task);
  }

  private async startIn(chain: Chain, task: Task): Promise<TaskRun | null> {
    if (task.folder) trustOf(this.core).demand(task.folder, `The task "${labelOf(task)}"`);
    if (task.dependsOn?.length) this.refuseCycle(await chain.listed(), task, []);
    const running = tasksOf(this.core).running.peek();
    const known = running.find((run) => run.task.id === task.id) ?? this.starting.get(task.id);
    if (known) return await known;
    const starting = this.startNow(chain, task).finally(() => this.starting.delete(task.id));
    this.starting.set(task.id, starting);
    return await starting;
  }

  private async startNow(chain: Chain, given: Task): Promise<TaskRun | null> {
    const { core } = this;
    if (given.folder && !(await saveFilesIn(core, given.folder))) return null;
    if (!(await this.runDependencies(chain, given))) return null;
    const onlyDepends = !given.execution && !given.prepare && Boolean(given.dependsOn?.length);
    if (onlyDepends && ['process', 'shell'].includes(given.definition.type)) {
      const run = { task: given, processId: undefined, ended: Promise.resolve(0), stop: () => Promise.resolve() };
      tasksOf(core).follow(run);
      return run;
    }
    const task = await this.resolve(given);
    const launch = await (task.execution ? launchOf(core, task, task.execution) : task.prepare?.());
    if (!launch) return null;
    const run = await runInTerminal(core, task, launch);
    tasksOf(core).follow(run);
    return run;
  }

  private async resolve(task: Task): Promise<Task> {
    if (task.execution ?? task.prepare) return task;
    for (const provider of tasksOf(this.core).providers.items) {
      const { execution, prepare } = (await provider.resolve(task)) ?? {};
      if (execution ?? prepare) return { ...task, execution, prepare };
    }
    const { type } = task.definition;
    const lack = ['process', 'shell'].includes(type) ? 'a "command"' : `an extension that knows the type "${type}"`;
    throw new Error(`"${labelOf(task)}" needs ${lack}`);
  }

  private dependenciesOf(listed: readonly Task[], task: Task): Task[] {
    return (task.dependsOn ?? []).map((label) => {
      const named = listed.filter((other) => labelOf(other) === label);
      const found = named.find(({ folder }) => isSamePath(folder, task.folder)) ?? named[0];
      if (!found) throw new Error(`"${labelOf(task)}" depends on "${label}", and there is no such task`);
      return found;
    });
  }

  private refuseCycle(listed: readonly Task[], task: Task, path: readonly Task[], sound = new Set<string>()): void {
    if (sound.has(task.id)) return;
    if (path.some(({ id }) => id === task.id))
      throw new Error(`These tasks depend on each other: ${[...path, task].map(labelOf).join(' → ')}`);
    for (const other of this.dependenciesOf(listed, task)) this.refuseCycle(listed, other, [...path, task], sound);
    sound.add(task.id);
  }

  /** False if one failed or was cancelled. */
  private async runDependencies(chain: Chain, task: Task): Promise<boolean> {
    if (!task.dependsOn?.length) return true;
    const statusOf = async (other: Task): Promise<number | null> => {
      const run = await this.startIn(chain, other);
      return run && (other.isBackground ? 0 : await run.ended);
    };
    const succeeds = async (other: Task): Promise<boolean> => {
      const status = chain.statuses.get(other.id) ?? statusOf(other);
      chain.statuses.set(other.id, status);
      return (await status) === 0;
    };
    const others = this.dependenciesOf(await chain.listed(), task);
    if (!task.dependsInSequence) return (await Promise.all(others.map(succeeds))).every(Boolean);
    for (const other of others) if (!(await succeeds(other))) return false;
    return true;
  }
}

/** Saves the edited files of the project that holds this folder. False if one could not be saved. */
export async function saveFilesIn(core: EditorCore, folder: string): Promise<boolean> {
  const project = folderHolding(core.folders.peek(), folder);
  for (const document of core.documents.all.peek()) {
    const path = document.path.peek();
    const isConcerned = project && path && isInside(project, path) && hasEdits(document);
    if (isConcerned && !(await core.files.save(document))) return false;
  }
  return true;
}

export const taskRunnerOf = oncePer((core: EditorCore): TaskRunner => new WindowTaskRunner(core));
