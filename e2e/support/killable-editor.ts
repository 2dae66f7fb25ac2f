import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

const PATIENCE_MS = 30_000;
const ANSWER_LIMIT_MS = 2000;
const ENDING_LIMIT_MS = 10_000;

export interface Member {
  pid: number;
  parent: number;
  name: string;
}

/** Empty for a process that has ended, or is another user's. */
function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** False if it has ended already. A negative id is a process group. */
export function killProcess(pid: number): boolean {
  try {
    return process.kill(pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
    return false;
  }
}

/** A running editor that is driven through its main process, and so outlasts its page. Linux only. */
export class KillableEditor {
  private readonly child: ChildProcess;
  /** Servers and shells leave the editor's process group, but inherit this in their environment. */
  private readonly mark = randomUUID();
  private readonly answers = new Map<number, (answer: { value?: unknown }) => void>();
  private readonly exited;
  private lastId = 0;

  constructor(args: string[], environment: NodeJS.ProcessEnv) {
    const flags = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
    const control = resolve('e2e/support/remote-control.cjs');
    this.child = spawn(process.env.POTAMUS_ELECTRON, ['-r', control, process.cwd(), ...args, ...flags], {
      env: { ...process.env, ...environment, POTAMUS_HAS_SHELL_ENVIRONMENT: '1', POTAMUS_TEST_MARK: this.mark },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: true,
    });
    this.exited = once(this.child, 'exit');
    this.child.on('message', (answer: { id: number }) => this.answers.get(answer.id)?.(answer));
  }

  /** Undefined when there is no answer soon, as while a page is loading or dead. */
  async ask(action: string, ...args: unknown[]) {
    const id = ++this.lastId;
    const answer = new Promise<{ value? }>((done) => this.answers.set(id, done));
    this.child.send({ id, action, args }, () => undefined);
    return (await Promise.race([answer, delay(ANSWER_LIMIT_MS, undefined, { ref: false })]))?.value;
  }

  async until<T>(what: string, look: () => T | Promise<T>): Promise<T> {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await delay(25)) {
      const value = await look();
      if (value) return value;
    }
    throw new Error(
      `Gave up waiting for ${what}. The page says: ${await this.ask('evaluate', 'document.body.innerText')}`,
    );
  }

  untilTrue(what: string, script: string) {
    return this.until(what, () => this.ask('evaluate', script));
  }

  /** Its living processes and all that they have started, orphans included. */
  family(): Member[] {
    return readdirSync('/proc')
      .filter((entry) => /^\d+$/.test(entry))
      .flatMap((pid) => {
        const [, name, state = 'Z', parent, group] = /\((.*)\) (\S) (\d+) (\d+)/s.exec(readProc(pid, 'stat')) ?? [];
        const isMember = Number(group) === this.child.pid || readProc(pid, 'environ').includes(this.mark);
        return isMember && state !== 'Z' ? [{ pid: Number(pid), parent: Number(parent), name }] : [];
      });
  }

  /** One of the family, and its descendants. */
  treeOf(root: number): Member[] {
    const family = this.family();
    const found = family.filter(({ pid }) => pid === root);
    for (const member of found) found.push(...family.filter(({ parent }) => parent === member.pid));
    return found;
  }

  async kill(whom: 'main' | 'everything') {
    killProcess(whom === 'main' ? this.child.pid : -this.child.pid);
    await this.exited;
  }

  /** Those of these processes, or of the whole family, that do not end by themselves. They are killed. */
  async survivors(among?: Member[]): Promise<Member[]> {
    const living = () => this.family().filter(({ pid }) => among?.some((one) => one.pid === pid) ?? true);
    const deadline = Date.now() + ENDING_LIMIT_MS;
    while (living().length > 0 && Date.now() < deadline) await delay(100);
    const left = living();
    for (const { pid } of left) killProcess(pid);
    return left;
  }
}
