import { TaskQueue } from '../../src-shared/base/task-queue';
import { within } from '../../src-shared/base/time-limit';
import { Peer } from '../../src-shared/protocol/peer';
import type { Client, Handlers, Methods, Service } from '../../src-shared/protocol/service';

/** Starting anew takes a fraction of a second on another thread, and the spelling worker holds 30 MB. */
const IDLE_MS = 20_000;

interface WorkerOptions<Api extends Methods<Api>> {
  /** A job that takes longer ends the worker. */
  readonly limitMs: number;
  /** Runs before the first job of each new worker. */
  prepare?(calls: Client<Api>): Promise<void>;
}

/** The connection closes if the worker fails. */
export function peerOf(worker: Worker): Peer {
  const peer = new Peer({
    post: (message) => worker.postMessage(message),
    listen: (receive) => worker.addEventListener('message', (event) => receive(event.data)),
  });
  worker.addEventListener('error', () => peer.close());
  return peer;
}

/** A worker that exists only while there is work for it. It takes one job at a time. */
export class LazyWorker<Api extends Methods<Api>> {
  private running: { worker: Worker; peer: Peer } | undefined;
  private readonly jobs = new TaskQueue();
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly script: string,
    private readonly service: Service<Api>,
    private readonly options: WorkerOptions<Api>,
  ) {}

  run<T>(job: (calls: Client<Api>) => Promise<T>): Promise<T> {
    const { limitMs } = this.options;
    return this.jobs.run(async () => {
      clearTimeout(this.idleTimer);
      try {
        const work = async () => ({ result: await job(await this.connect()) });
        const done = await within(limitMs, work(), null);
        if (!done) throw new Error(`it took more than ${limitMs / 1000} seconds`);
        this.idleTimer = setTimeout(() => this.retire(), IDLE_MS);
        return done.result;
      } catch (error) {
        this.end();
        throw error;
      }
    });
  }

  /** Ends the worker once the jobs before this call are done. */
  retire(): void {
    void this.jobs.run(() => Promise.resolve(this.end()));
  }

  private async connect(): Promise<Client<Api>> {
    if (this.running) return this.running.peer.client(this.service);
    const worker = new Worker(this.script);
    const peer = peerOf(worker);
    this.running = { worker, peer };
    await this.options.prepare?.(peer.client(this.service));
    return peer.client(this.service);
  }

  private end(): void {
    this.running?.worker.terminate();
    this.running?.peer.close();
    this.running = undefined;
  }
}

/** The other end, for the worker's own script. */
export function serveInWorker<Api extends Methods<Api>>(service: Service<Api>, handlers: Handlers<Api>): void {
  new Peer({
    post: (message) => postMessage(message),
    listen: (receive) => addEventListener('message', (event) => receive(event.data)),
  }).serve(service, handlers);
}
