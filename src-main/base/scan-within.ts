import { createContext, Script } from 'node:vm';
import { codeOf } from '../../src-shared/base/errors';
import { scanChunk } from '../../src-shared/editing/search/scan-chunk';
import { timedOut, type ScanRequest, type ScanResult } from '../../src-shared/editing/search/scanner';

export class ScanTimeout extends Error {}

const call = new Script('scan()');
let context: { scan?: () => unknown } | undefined;

/** Runs scans on this thread, which is blocked until they are done or the time is up. Each call starts a thread. */
export function limitScans<T>(seconds: number, scans: () => T): T {
  context ??= createContext({});
  context.scan = scans;
  try {
    return call.runInContext(context, { timeout: Math.ceil(seconds * 1000) }) as T;
  } catch (cause) {
    throw codeOf(cause) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new ScanTimeout(timedOut(seconds), { cause }) : cause;
  } finally {
    delete context.scan;
  }
}

export function scanWithin(seconds: number, request: ScanRequest): ScanResult {
  return request.query.regex ? limitScans(seconds, () => scanChunk(request)) : scanChunk(request);
}
