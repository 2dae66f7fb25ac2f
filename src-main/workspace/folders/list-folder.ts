import { opendir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { NAME_SEPARATOR, type FolderListing } from '../../../src-shared/protocol/folders';
import { refuseUndecodable } from '../../base/files/undecodable-names';

/** So many names are sorted in a few milliseconds. Main serves other calls between such runs. */
const RUN_LENGTH = 2000;

/**
 * The name behind a key that sorts without regard to case or accents, and numbers by their value. A collator would be
 * ten times slower.
 */
function keyed(name: string): string {
  const plain = /[^ -~]/.test(name) ? name.normalize('NFD').replace(/\p{M}/gu, '') : name;
  const key = plain
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
  // Joined, because `+` would keep both parts alive beside the whole.
  return [key, name].join(NAME_SEPARATOR);
}

const nameIn = (entry: string): string => entry.slice(entry.indexOf(NAME_SEPARATOR) + 1);

async function merged(first: readonly string[], second: readonly string[]): Promise<string[]> {
  const all: string[] = [];
  for (let [left, right] = [0, 0]; ;) {
    const a = first[left];
    const b = second[right];
    if (a === undefined || b === undefined) return all.concat(first.slice(left), second.slice(right));
    if (a < b) left++;
    else right++;
    if (all.push(a < b ? a : b) % (4 * RUN_LENGTH) === 0) await breathe();
  }
}

async function sorted(names: readonly string[]): Promise<string[]> {
  if (names.length <= RUN_LENGTH) return names.map(keyed).sort();
  const middle = names.length >> 1;
  const first = await sorted(names.slice(0, middle));
  await breathe();
  const second = await sorted(names.slice(middle));
  await breathe();
  return await merged(first, second);
}

async function joined(names: readonly string[]): Promise<string> {
  const entries = await sorted(names);
  const runs: string[] = [];
  for (let at = 0; at < entries.length; at += RUN_LENGTH) {
    if (at > 0) await breathe();
    runs.push(
      entries
        .slice(at, at + RUN_LENGTH)
        .map(nameIn)
        .join(NAME_SEPARATOR),
    );
  }
  return runs.join(NAME_SEPARATOR);
}

export async function listFolder(folder: string): Promise<FolderListing> {
  refuseUndecodable(folder);
  const [folders, files]: [string[], string[]] = [[], []];
  // In batches: `readdir` hands over a whole folder in one go, during which main can do nothing else.
  for await (const entry of await opendir(folder, { bufferSize: RUN_LENGTH / 2 })) {
    const target = entry.isSymbolicLink() ? await stat(join(folder, entry.name)).catch(() => null) : entry;
    (target?.isDirectory() ? folders : files).push(entry.name);
  }
  return { folders: await joined(folders), files: await joined(files) };
}
