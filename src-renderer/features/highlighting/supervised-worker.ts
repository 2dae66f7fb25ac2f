import { TaskQueue } from '../../../src-shared/base/task-queue';
import { Peer } from '../../../src-shared/protocol/peer';
import type { Client, Notifier } from '../../../src-shared/protocol/service';
import { syntaxWorkerService, type SyntaxWorkerApi } from '../../../src-shared/protocol/syntax-worker';
import { costOf, timeLimitMs } from '../../../src-shared/syntax/limits';
import type { StackSource } from '../../../src-shared/syntax/live/stack-table';
import type { Language } from '../../../src-shared/syntax/model';

const SAMPLE_MS = 100;
/** Work that no single pattern can be blamed for is given up after this many time limits. */
const OVERALL_LIMITS = 15;

/** What the worker knows of a language. */
interface LoadedLanguage extends StackSource {
  readonly key: number;
}

/** One life of the worker. */
export class WorkerSession {
  readonly calls: Client<SyntaxWorkerApi>;
  readonly sends: Notifier<SyntaxWorkerApi>;
  readonly running = new Int32Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(4));
  readonly keywords = new Map<string, readonly string[]>();
  private readonly worker = new Worker('syntax.worker.js');
  private readonly peer: Peer;
  private readonly languages = new Map<string, LoadedLanguage>();
  private lastKey = 0;

  constructor(disabled: ReadonlySet<number>) {
    this.peer = new Peer({
      post: (message) => this.worker.postMessage(message),
      listen: (receive) => this.worker.addEventListener('message', (event) => receive(event.data)),
    });
    this.worker.addEventListener('error', () => this.end());
    this.calls = this.peer.client(syntaxWorkerService);
    this.sends = this.peer.notifier(syntaxWorkerService);
    this.sends.watch(this.running, disabled);
  }

  /** `slot` names the language; a new version of it replaces the one before. */
  load(slot: string, language: Language): LoadedLanguage {
    const known = this.languages.get(slot);
    if (known?.language === language) return known;
    if (known) this.sends.load(known.key, null);
    const loaded = { key: ++this.lastKey, language, stackIds: [] };
    this.languages.set(slot, loaded);
    this.sends.load(loaded.key, language);
    return loaded;
  }

  end(): void {
    this.worker.terminate();
    this.peer.close();
  }
}

export interface Supervisor {
  /** The ids of the patterns that are switched off. */
  readonly disabled: ReadonlySet<number>;
  onRunaway(language: Language, pattern: number): void;
  onEnded?(): void;
}

/** Gives a worker one job at a time, and ends it when a pattern takes too long. It starts on first use. */
export class SupervisedWorker {
  session: WorkerSession | undefined;
  private readonly jobs = new TaskQueue();

  constructor(private readonly supervisor: Supervisor) {}

  start(): WorkerSession {
    return (this.session ??= new WorkerSession(this.supervisor.disabled));
  }

  /** Null if the worker had to be ended. `length` is that of the text, and sets the time limit. */
  run<T>(language: Language, length: number, job: (session: WorkerSession) => Promise<T>): Promise<T | null> {
    return this.jobs.run(async () => {
      const session = this.start();
      const limitMs = timeLimitMs(length * costOf(language));
      const spent = new Map<number, number>();
      let total = 0;
      let runaway = 0;
      const sampler = setInterval(() => {
        const pattern = Atomics.load(session.running, 0);
        const time = (spent.get(pattern) ?? 0) + SAMPLE_MS;
        spent.set(pattern, time);
        total += SAMPLE_MS;
        if (time >= limitMs) runaway = pattern;
        if (runaway !== 0 || total >= OVERALL_LIMITS * limitMs) session.end();
      }, SAMPLE_MS);
      try {
        return await job(session);
      } catch (error) {
        const timedOut = total >= OVERALL_LIMITS * limitMs;
        // A pattern can also end by overflowing the stack.
        if (!timedOut) runaway ||= Atomics.load(session.running, 0);
        this.end();
        if (runaway === 0) throw timedOut ? new Error(`the schema "${language.syntax.id}" took too long`) : error;
        this.supervisor.onRunaway(language, runaway);
        return null;
      } finally {
        clearInterval(sampler);
      }
    });
  }

  /** Ends the worker once the jobs before this call are done. The next job starts a new one. */
  retire(): void {
    void this.jobs.run(() => Promise.resolve(this.end()));
  }

  private end(): void {
    this.session?.end();
    this.session = undefined;
    this.supervisor.onEnded?.();
  }
}
