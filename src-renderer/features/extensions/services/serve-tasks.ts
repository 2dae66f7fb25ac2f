import { pause } from '../../../../src-shared/base/time-limit';
import { tasksOf, type Task, type TaskRun } from '../../../../src-shared/core/tasks';
import {
  hostTasksService,
  windowTasksService,
  type ExtensionTask,
} from '../../../../src-shared/protocol/extension-terminals';
import { labelOf, type TaskSpec } from '../../../../src-shared/protocol/tasks';
import type { Host } from '../host';

/** Without the functions, which cannot leave the window. */
const specOf = (task: Task): TaskSpec => Object.assign({ ...task }, { prepare: undefined });

/** Shows the window's tasks to a host's extensions, and runs theirs. */
export class ExtensionTasks {
  private readonly api;
  private readonly numbers = new Map<TaskRun, number>();
  private lastNumber = 0;

  constructor(private readonly host: Host) {
    this.api = host.peer.client(hostTasksService);
    const tasks = tasksOf(host.workbench);
    host.peer.serve(windowTasksService, {
      list: async (type) => (await (await tasks.runner()).list(type)).map(specOf),
      run: async (given) => {
        const runner = await tasks.runner();
        const task =
          typeof given === 'string' ? (await runner.list(null)).find(({ id }) => id === given) : this.taskOf(given);
        if (!task) throw new Error('The task no longer exists');
        const run = await runner.start(task);
        if (!run) throw new Error(`The task "${labelOf(task)}" was cancelled, or one that it depends on failed`);
        return this.numbers.get(run) ?? 0;
      },
      stop: (wanted) => [...this.numbers].find(([, number]) => number === wanted)?.[0].stop(),
    });
  }

  /** Keeps the host told, from now on. */
  follow(): void {
    const { workbench, owned, peer } = this.host;
    const tell = peer.notifier(hostTasksService);
    const report = async (run: TaskRun): Promise<void> => {
      const number = ++this.lastNumber;
      this.numbers.set(run, number);
      tell.started(number, specOf(run.task), run.processId);
      const status = await run.ended;
      // An extension that started it must first get its answer, and the chance to listen.
      await pause(0);
      this.numbers.delete(run);
      tell.ended(number, status);
    };
    const follow = (run: TaskRun): void => workbench.inBackground('Following a task failed', report(run));
    tasksOf(workbench).running.peek().forEach(follow);
    owned.add(tasksOf(workbench).onDidStart(follow));
  }

  async provide(type: string | null): Promise<Task[]> {
    return (await this.api.provide(type)).map((task) => this.taskOf(task));
  }

  async resolve(task: Task): Promise<Task | null> {
    const resolved = await this.api.resolve(specOf(task));
    return resolved && this.taskOf(resolved);
  }

  private taskOf(task: ExtensionTask): Task {
    if (!task.isCustom) return task;
    const prepare = async () => {
      const source = this.host.terminals.sourceOf(await this.api.startCustom(task.id, task.definition));
      return { source, folder: task.folder, shown: '' };
    };
    return { ...task, prepare };
  }
}
