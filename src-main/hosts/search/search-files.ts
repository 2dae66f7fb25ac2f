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
import { pause } from '../../../src-shared/base/time-limit';
import { compilePattern } from '../../../src-shared/editing/search/pattern/compile-pattern';
import { scanChunk } from '../../../src-shared/editing/search/scan-chunk';
import type { Scanner, ScanResult } from '../../../src-shared/editing/search/scanner';
import { findAll, matchesOf, wholeOf, type Match } from '../../../src-shared/editing/search/search-text';
import { describeMatch } from '../../../src-shared/editing/workspace/file-match';
import {
  MAX_MATCHES,
  type FileMatches,
  type FileSearch,
  type SearchSummary,
} from '../../../src-shared/protocol/file-search';
import { reasonOf } from '../../base/files/disk';
import { limitScans, ScanTimeout, scanWithin } from '../../base/scan-within';
import { maskFilter } from './masks';
import { readSmallText, readText } from './read-text';
import { walkPaths } from './ripgrep';

/** For one chunk of about a megabyte. */
const SCAN_LIMIT_MS = 5000;
const PARALLEL_READS = 4;
/** Small files are read without waiting and scanned together, until they have this many characters or took this long. */
const GROUP = { chars: 2 ** 20, ms: 20 };
/** Ripgrep names files one at a time. They are left to gather this long, since a group costs little more than one. */
const GATHER_MS = 20;
const KEPT_FAULTS = 1000;

/** The paths to search, in batches and each once: first those that were named or are unsaved, then what ripgrep picks. */
async function* candidates(search: FileSearch, signal: AbortSignal, onFault: (message: string) => void) {
  const { scope, query, files, unsaved } = search;
  const isWanted = maskFilter(scope.include, scope.exclude);
  const named = uniquePaths([...files, ...unsaved.map(({ path }) => path)]);
  yield named.filter((path) => {
    const folder = folderHolding(scope.folders, path);
    const isReached = includesPath(files, path) || scope.recursive || isSamePath(dirname(path), folder);
    return isReached && isWanted(folder ? relativeTo(folder, path) : basename(path));
  });
  const namedKeys = new Set(named.map(pathKey));
  for await (const paths of walkPaths({ scope, query, signal, onFault })) {
    const due = pause(GATHER_MS);
    yield paths.filter((path) => !namedKeys.has(pathKey(path)));
    await due;
  }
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

  function take(path: string, text: Text, found: readonly Match[]): void {
    if (signal.aborted) return;
    const kept = found.slice(0, room);
    room -= kept.length;
    if (kept.length > 0) report({ path, matches: kept.map((match) => describeMatch(text, match)) });
    if (kept.length < found.length) over.abort();
  }

  function failed(path: string, cause: unknown): void {
    if (cause instanceof ScanTimeout) {
      over.abort();
      throw new Error(`The pattern was stopped after ${scanLimitMs / 1000} seconds in ${path}`, { cause });
    }
    if (!signal.aborted && codeOf(cause) !== 'ENOENT') onFault(`${path}: ${reasonOf(cause)}`);
  }

  async function searchInChunks(path: string): Promise<void> {
    const given = unsaved.get(path);
    if (given === undefined && !isAbsolute(path)) return;
    const text = given === undefined ? await readText(path, preferredEncoding) : Text.of(given.split('\n'));
    if (text) take(path, text, await findAll({ text, query, replacement, scanner, signal }, wholeOf(text), room + 1));
  }

  /** Takes paths off the end of `waiting`, and moves those that are not small UTF-8 files to `others`. */
  function readGroup(waiting: string[], others: string[]): Map<string, string> {
    const group = new Map<string, string>();
    const ends = performance.now() + GROUP.ms;
    for (let chars = 0; chars < GROUP.chars && performance.now() < ends;) {
      const path = waiting.pop();
      if (path === undefined) break;
      try {
        const text = unsaved.has(path) || !isAbsolute(path) ? undefined : readSmallText(path);
        if (text === undefined) others.push(path);
        else if (text !== null) group.set(path, text);
        chars += text?.length ?? 0;
      } catch (cause) {
        failed(path, cause);
      }
    }
    return group;
  }

  function searchGroup(group: ReadonlyMap<string, string>): void {
    const scanned: { path: string; text: string; result: ScanResult }[] = [];
    let current = '';
    const scanAll = (): void => {
      let limit = room + 1;
      for (const [path, text] of group) {
        current = path;
        try {
          const result = scanChunk({ query, replacement, text, from: 0, to: text.length + 1, continues: false, limit });
          if (result.bounds.length > 0) scanned.push({ path, text, result });
          limit -= result.bounds.length / 2;
        } catch (cause) {
          failed(path, cause);
        }
      }
    };
    try {
      if (query.regex) limitScans(scanLimitMs / 1000, scanAll);
      else scanAll();
    } catch (cause) {
      failed(current, cause);
    }
    for (const { path, text, result } of scanned)
      take(path, Text.of(text.split('\n')), matchesOf({ ...result, base: 0 }));
  }

  for await (const paths of candidates(search, signal, onFault)) {
    const others: string[] = [];
    for (const waiting = paths.toReversed(); waiting.length > 0 && !signal.aborted; await makeWay()) {
      searchGroup(readGroup(waiting, others));
    }
    const queue = others.values();
    const work = async (): Promise<void> => {
      for (const path of queue)
        if (!signal.aborted) await searchInChunks(path).catch((cause: unknown) => failed(path, cause));
    };
    if (others.length > 0) await Promise.all(Array.from({ length: PARALLEL_READS }, work));
    if (signal.aborted) break;
  }
  return { end: stopped.aborted ? 'stopped' : over.signal.aborted ? 'limit' : 'complete', faults };
}
