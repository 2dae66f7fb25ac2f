import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { CacheFile } from '../storage/cache-file';

/** By then the code that a launch needs has run, so the cache holds it. */
const STORE_AFTER_MS = 2500;

export interface CompiledModule {
  readonly exports: unknown;
  readonly wasCached: boolean;
  /** Stores all that has been compiled so far, unless the cache was already good. */
  readonly store: () => Promise<void>;
}

/** Runs a CommonJS bundle like `require`, with V8's compiled code from an earlier launch. */
export function requireCompiled(filename: string, cacheFile: string): CompiledModule {
  const source = readFileSync(filename);
  // V8 checks its own version and flags, but would run a damaged cache, or one for another source of equal length.
  const cache = new CacheFile(cacheFile, source);
  const cachedData = cache.read();
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  const module = { exports: {} };
  const run = script.runInThisContext() as (...scope: unknown[]) => void;
  run(module, module.exports, createRequire(filename), filename, dirname(filename));
  const wasCached = cachedData !== undefined && !script.cachedDataRejected;
  const store = (): Promise<void> => (wasCached ? Promise.resolve() : cache.write(script.createCachedData()));
  return { exports: module.exports, wasCached, store };
}

/** The exports of `dist/NAME.js`. Its compiled code is kept for the next launch. */
export function loadBundle(name: string, stateDir: string): unknown {
  const { exports, store } = requireCompiled(join(__dirname, `${name}.js`), join(stateDir, 'cache', `code-${name}`));
  setTimeout(() => void store(), STORE_AFTER_MS);
  return exports;
}
