import type { Scanner } from '../../../src-shared/editing/search/scanner';
import { ScanWorker } from './scan-worker';

const IDLE_MS = 20_000;
/** A new query is searched for three times at once: to select a match, to mark those in sight and to count all. */
const USUAL_WORKERS = 3;

interface Loan {
  readonly worker: ScanWorker;
  readonly returned: Promise<void>;
  giveBack(): void;
}

/**
 * Each search, known by its signal, has a worker to itself, so that ending a runaway pattern disturbs no other.
 * `prepare` starts the workers for a search that is likely to follow.
 */
export function workerScanner(limitSeconds: () => number): { scan: Scanner; prepare(): void } {
  const idle = new Map<ScanWorker, ReturnType<typeof setTimeout>>();
  const loans = new Map<AbortSignal, Loan>();

  function leaveIdle(worker: ScanWorker): void {
    clearTimeout(idle.get(worker));
    idle.delete(worker);
  }

  function keepIdle(worker: ScanWorker): void {
    idle.set(
      worker,
      setTimeout(() => worker.end(), IDLE_MS),
    );
  }

  function start(): ScanWorker {
    const worker = new ScanWorker(limitSeconds, (hasEnded) => {
      for (const loan of loans.values()) if (loan.worker === worker) loan.giveBack();
      if (hasEnded) leaveIdle(worker);
      else keepIdle(worker);
    });
    return worker;
  }

  function lend(signal: AbortSignal): Loan {
    const [worker = start()] = idle.keys();
    leaveIdle(worker);
    const cancel = (): void => worker.cancel();
    let onReturn = (): void => undefined;
    const returned = new Promise<void>((resolve) => (onReturn = resolve));
    const giveBack = (): void => {
      signal.removeEventListener('abort', cancel);
      loans.delete(signal);
      onReturn();
    };
    signal.addEventListener('abort', cancel);
    const loan = { worker, returned, giveBack };
    loans.set(signal, loan);
    return loan;
  }

  return {
    async scan(request, signal) {
      while (idle.size === 0 && !loans.has(signal)) {
        const ending = [...loans].flatMap(([other, { returned }]) => (other.aborted ? returned : []));
        if (ending.length === 0) break;
        await Promise.race(ending);
      }
      signal.throwIfAborted();
      return await (loans.get(signal) ?? lend(signal)).worker.scan(request);
    },
    prepare() {
      while (idle.size + loans.size < USUAL_WORKERS) keepIdle(start());
    },
  };
}
