import { Text } from '@codemirror/state';
import { basename, dirname, isAbsolute } from 'node:path';
import { setImmediate as makeWay } from 'node:timers/promises';
import { codeOf } from '../../../src-shared/base/errors';
import { PathMap } from '../../../src-shared/base/path-map';
import {
  folderHolding,
  includesPath,
  isSamePath,
  pathKey,
  relativeTo,
  uniquePaths,
} from '../../../src-shared/base/paths';
import { compilePattern } from '../../../src-shared/editing/search/pattern/compile-pattern';
import type { Scanner } from '../../../src-shared/editing/search/scanner';
import { findAll, wholeOf } from '../../../src-shared/editing/search/search-text';
import { describeMatch } from '../../../src-shared/editing/workspace/file-match';
import {
  MAX_MATCHES,
  type FileMatches,
  type FileSearch,
  type SearchSummary,
} from '../../../src-shared/protocol/file-search';
import { reasonOf } from '../../base/files/disk';
import { ScanTimeout, scanWithin } from '../../base/scan-within';
import { maskFilter } from './masks';
import { readText } from './read-text';
import { walkPaths } from './ripgrep';

/** For one chunk of about a megabyte. */
const SCAN_LIMIT_MS = 5000;
const PARALLEL_READS = 4;
/** Most files are read without waiting, so the search itself makes way for calls and timers this often. */
const TURN_MS = 20;
const KEPT_FAULTS = 1000;

/** The paths to search, each once: first those that were named or are unsaved, then what ripgrep picks. */
async function* candidates(search: FileSearch, signal: AbortSignal, onFault: (message: string) => void) {
  const { scope, query, files, unsaved } = search;
  const isWanted = maskFilter(scope.include, scope.exclude);
  const named = uniquePaths([...files, ...unsaved.map(({ path }) => path)]);
  for (const path of named) {
    const folder = folderHolding(scope.folders, path);
    const isReached = includesPath(files, path) || scope.recursive || isSamePath(dirname(path), folder);
    if (isReached && isWanted(folder ? relativeTo(folder, path) : basename(path))) yield path;
  }
  const namedKeys = new Set(named.map(pathKey));
  for await (const path of walkPaths({ scope, query, signal, onFault })) if (!namedKeys.has(pathKey(path))) yield path;
}

/** This runs the user's pattern, so call it only in a process that can be ended. */
export async function searchFiles(
  search: FileSearch,
  stopped: AbortSignal,
  report: (file: FileMatches) => void,
  { scanLimitMs = SCAN_LIMIT_MS, maxMatches = MAX_MATCHES } = {},
): Promise<SearchSummary> {
  const { query, replacement, preferredEncoding } = search;
  // A fault in the pattern is one error, and not one for each file.
  if (query.regex) compilePattern(query, replacement);
  const over = new AbortController();
  const signal = AbortSignal.any([stopped, over.signal]);
  const scanner: Scanner = (request) => Promise.resolve(scanWithin(scanLimitMs / 1000, request));
  const unsaved = new PathMap(search.unsaved.map(({ path, text }) => [path, text]));
  const faults: string[] = [];
  const onFault = (message: string): void => void (faults.length < KEPT_FAULTS && faults.push(message));
  let room = maxMatches;

  async function searchFile(path: string): Promise<void> {
    const given = unsaved.get(path);
    if (given === undefined && !isAbsolute(path)) return;
    const text = given === undefined ? await readText(path, preferredEncoding) : Text.of(given.split('\n'));
    if (!text) return;
    const found = await findAll({ text, query, replacement, scanner, signal }, wholeOf(text), room + 1);
    signal.throwIfAborted();
    const kept = found.slice(0, room);
    room -= kept.length;
    if (kept.length > 0) report({ path, matches: kept.map((match) => describeMatch(text, match)) });
    if (kept.length < found.length) over.abort();
  }

  const paths = candidates(search, signal, onFault);
  let turnEnds = 0;
  async function work(): Promise<void> {
    for await (const path of paths) {
      if (performance.now() > turnEnds) {
        await makeWay();
        turnEnds = performance.now() + TURN_MS;
      }
      if (signal.aborted) return;
      await searchFile(path).catch((cause: unknown) => {
        if (cause instanceof ScanTimeout) {
          over.abort();
          throw new Error(`The pattern was stopped after ${scanLimitMs / 1000} seconds in ${path}`, { cause });
        }
        if (!signal.aborted && codeOf(cause) !== 'ENOENT') onFault(`${path}: ${reasonOf(cause)}`);
      });
    }
  }

  await Promise.all(Array.from({ length: PARALLEL_READS }, work));
  return { end: stopped.aborted ? 'stopped' : over.signal.aborted ? 'limit' : 'complete', faults };
}
