import { mkdir, open, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { PRIVATE_FILE, PRIVATE_FOLDER, takeOverAccess } from './file-access';
import { realPathOf } from './real-path';
import { renameWithRetries } from './rename';

/** A hidden name beside `path`, short enough for any file system. */
export function temporaryNameFor(path: string): string {
  const start = Array.from(basename(path)).slice(0, 40).join('');
  // The global `crypto` loads at its first use. Importing Node's would delay the first window.
  return join(dirname(path), `.${start}.${crypto.randomUUID().slice(-12)}.potamus-tmp`);
}

/** Makes a rename in the folder durable. Not every system can, and the rename has happened either way. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** `prepare` gets the new file while it is still empty. */
async function writeAndRename(
  target: string,
  data: string | Uint8Array,
  mode: number | undefined,
  prepare?: (temporary: string) => Promise<unknown>,
): Promise<void> {
  const temporary = temporaryNameFor(target);
  try {
    const handle = await open(temporary, 'wx', mode);
    try {
      await prepare?.(temporary);
      await handle.writeFile(data);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await renameWithRetries(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/**
 * Whatever interrupts this, the file is wholly old or wholly new. Creates its folder, follows a symbolic link, and
 * keeps the old file's permissions and attributes.
 */
export async function writeFileAtomically(path: string, data: string | Uint8Array): Promise<void> {
  const target = await realPathOf(path).catch(() => path);
  await mkdir(dirname(target), { recursive: true });
  const old = await stat(target).catch(() => null);
  if (old) await writeAndRename(target, data, PRIVATE_FILE, (temporary) => takeOverAccess(target, old, temporary));
  else await writeAndRename(target, data, undefined);
}

/** The same for the editor's own files, which may hold what a private file did. Only their owner can read them. */
export async function writePrivateFile(path: string, data: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: PRIVATE_FOLDER });
  await writeAndRename(path, data, PRIVATE_FILE);
}
