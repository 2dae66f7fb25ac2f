import { timedOut, type ScanRequest, type ScanResult } from '../../../src-shared/editing/search/scanner';

export type WorkerReply =
  { kind: 'started' } | { kind: 'done'; result: ScanResult } | { kind: 'failed'; reason: string };

/** A cancelled scan may run this long. The next waits for its worker, which saves starting one for each key pressed. */
const GRACE_MS = 100;
const CANCELLED = 'Search cancelled';

/** A worker that answers requests in order, and is ended when one takes too long. */
export class ScanWorker {
  private readonly worker = new Worker('search.worker.js');
  private readonly waiting: { resolve(result: ScanResult): void; reject(error: Error): void }[] = [];
  private hasStarted = false;
  private isCancelled = false;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  /** `onRest` is called when it has answered every request, or has ended. */
  constructor(
    private readonly limitSeconds: () => number,
    private readonly onRest: (hasEnded: boolean) => void,
  ) {
    this.worker.addEventListener('message', ({ data }: MessageEvent<WorkerReply>) => this.take(data));
    this.worker.addEventListener('error', ({ message }) =>
      this.end(`The search failed: ${message || 'its worker did not start'}`),
    );
  }

  scan(request: ScanRequest): Promise<ScanResult> {
    return new Promise((resolve, reject) => {
      this.worker.postMessage(request);
      if (this.waiting.push({ resolve, reject }) > 1) return;
      this.isCancelled = false;
      this.timeNextScan();
    });
  }

  cancel(): void {
    this.isCancelled = true;
    for (const { reject } of this.waiting) reject(new Error(CANCELLED));
    this.timeNextScan();
  }

  end(reason = CANCELLED): void {
    clearTimeout(this.deadline);
    this.worker.terminate();
    for (const { reject } of this.waiting.splice(0)) reject(new Error(reason));
    this.onRest(true);
  }

  private take(reply: WorkerReply): void {
    this.hasStarted = true;
    const asked = reply.kind === 'started' ? undefined : this.waiting.shift();
    if (reply.kind === 'done') asked?.resolve(reply.result);
    else if (reply.kind === 'failed') asked?.reject(new Error(reply.reason));
    this.timeNextScan();
    if (asked && this.waiting.length === 0) this.onRest(false);
  }

  /** Only once it has started, so that a slow start on a busy machine is not blamed on the pattern. */
  private timeNextScan(): void {
    clearTimeout(this.deadline);
    if (!this.hasStarted || this.waiting.length === 0) return;
    const seconds = this.limitSeconds();
    this.deadline = setTimeout(() => this.end(timedOut(seconds)), this.isCancelled ? GRACE_MS : seconds * 1000);
  }
}
