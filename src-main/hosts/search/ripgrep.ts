import { isUtf8 } from 'node:buffer';
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { outermost } from '../../../src-shared/base/paths';
import type { Query } from '../../../src-shared/editing/search/query';
import { MAX_FILE_BYTES } from '../../../src-shared/protocol/documents';
import type { FileScope } from '../../../src-shared/protocol/file-search';
import { reasonOf } from '../../base/files/disk';
import { ripgrepPath } from '../../base/programs/ripgrep-path';
import { maskFilter, splitMasks } from './masks';
import { prefilterArguments } from './prefilter';

const NEVER_SEARCHED = ['.git', '.hg', '.svn', '*.potamus-tmp'];
const KEPT_ERROR_CHARS = 4000;

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}

/** Outside a repository `.gitignore` counts too, but not one further up: a home folder's may ignore everything. */
function ignoreArguments(folder: string, { useIgnoreFiles }: FileScope): string[] {
  if (!useIgnoreFiles) return ['--no-ignore'];
  return isInRepository(folder) ? [] : ['--no-require-git', '--no-ignore-parent'];
}

/** `maskFilter` has the last word. These only keep ripgrep out of places that cannot count. */
function walkArguments({ include, exclude, recursive }: FileScope): string[] {
  const plainNames = splitMasks(exclude).filter((mask) => /^[\w.-]+$/.test(mask));
  const endings = splitMasks(include).map((mask) => /^\*\.(\w+)$/.exec(mask)?.[1]);
  const anyCase = (ending = ''): string => ending.replace(/[a-z]/gi, (c) => `[${c.toLowerCase()}${c.toUpperCase()}]`);
  // As a type, because an including --glob would also bring back ignored files.
  const types = endings.map((ending) => `--type-add=wanted:*.${anyCase(ending)}`);
  return [
    ...['--no-config', '--null', '--hidden'],
    ...(recursive ? [] : ['--max-depth=1']),
    ...[...NEVER_SEARCHED, ...plainNames].map((name) => `--glob=!${name}`),
    ...(endings.length > 0 && endings.every(Boolean) ? [...types, '--type=wanted'] : []),
  ];
}

function filterArguments(query: Query | null): string[] {
  const prefilter = query && prefilterArguments(query);
  if (!prefilter) return ['--files'];
  // A stray NUL does not make a file binary here; that is judged as on opening it.
  const reading = ['--text', `--max-filesize=${MAX_FILE_BYTES}`, '--line-buffered'];
  return ['--files-with-matches', ...reading, ...prefilter];
}

export interface Walk {
  readonly scope: FileScope;
  /** Leaves out files that cannot match it. */
  readonly query: Query | null;
  readonly signal?: AbortSignal;
  onFault?(message: string): void;
}

interface Names {
  readonly names: string[];
  /** Those that are not UTF-8, as near as they can be shown. No file has these names. */
  readonly garbled: string[];
}

/** From ripgrep's output: `./name` and a NUL, for each. */
function decodeNames(bytes: Buffer): Names {
  const split = (encoding: 'utf8' | 'latin1'): string[] =>
    bytes
      .toString(encoding)
      .split('\0')
      .slice(0, -1)
      .map((name) => name.slice('./'.length));
  if (isUtf8(bytes)) return { names: split('utf8'), garbled: [] };
  const decoded: Names = { names: [], garbled: [] };
  for (const name of split('latin1').map((raw) => Buffer.from(raw, 'latin1'))) {
    decoded[isUtf8(name) ? 'names' : 'garbled'].push(name.toString());
  }
  return decoded;
}

async function* namesIn(folder: string, { scope, query, signal, onFault }: Walk): AsyncGenerator<Names> {
  const args = [...walkArguments(scope), ...ignoreArguments(folder, scope), ...filterArguments(query), '--', '.'];
  let child;
  try {
    child = spawn(ripgrepPath(), args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], signal, windowsHide: true });
  } catch (error) {
    return onFault?.(`${folder}: ${reasonOf(error)}`);
  }
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(0, KEPT_ERROR_CHARS)));
  child.on('error', (error) => signal?.aborted || onFault?.(`${folder}: ${reasonOf(error)}`));
  const closed = new Promise((resolve) => child.on('close', resolve));
  try {
    let rest = Buffer.alloc(0);
    for await (const piece of child.stdout as AsyncIterable<Buffer>) {
      const bytes = Buffer.concat([rest, piece]);
      const end = bytes.lastIndexOf(0) + 1;
      rest = bytes.subarray(end);
      yield decodeNames(bytes.subarray(0, end));
    }
    await closed;
    // It refuses its arguments before it searches anything, which must not pass for a search without matches.
    const [, refusal] = /^rg: ((?:regex|compiled regex|the literal|error parsing).*)/.exec(errors) ?? [];
    if (refusal) onFault?.(`${folder}: ${refusal}`);
    for (const [, fault] of errors.matchAll(/^rg: \.[\\/](.+?)(?: \(os error \d+\))?$/gm)) onFault?.(fault ?? '');
  } finally {
    child.kill();
  }
}

/** The files of a scope, in batches as ripgrep finds them. */
export async function* walkFiles(walk: Walk): AsyncGenerator<Names & { folder: string }> {
  const { folders, include, exclude, recursive } = walk.scope;
  const isWanted = maskFilter(include, exclude);
  const wanted = (names: string[]): string[] => names.filter((name) => isWanted(name));
  for (const folder of recursive ? outermost(folders) : folders) {
    for await (const { names, garbled } of namesIn(folder, walk))
      yield { folder, names: wanted(names), garbled: wanted(garbled) };
  }
}

export async function* walkPaths(walk: Walk): AsyncGenerator<string[]> {
  for await (const { folder, names, garbled } of walkFiles(walk)) {
    for (const name of garbled)
      walk.onFault?.(`${join(folder, name)}: it was not searched, because its name is not valid UTF-8`);
    yield names.map((name) => join(folder, name));
  }
}
