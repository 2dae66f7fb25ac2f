import { mkdirSync, readFileSync, watch, writeFileSync, type FSWatcher } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { isSamePath } from '../../../../../src-shared/base/paths';
import { parseFileFilters } from '../../../../../src-shared/plugins/scripts/form-controls';
import { readTextFileSync } from '../../../../base/files/read-text-file';
import { existingPath, kindOf } from '../../loading/include-paths';
import { toFlag, toInteger, toItems, toText } from '../../thread/coerce';
import { combine } from '../../thread/host-object';
import type { Script } from '../../thread/script';
import { CONSTANTS } from '../constants';

const { Created, Changed, Removed } = CONSTANTS.eFileSystemEvent;
/** More changed paths than this between two runs are dropped. */
const MAX_PENDING_CHANGES = 1000;

/** A string holds one byte in each character, unless it has characters that no byte can be. */
function bytesOf(data: unknown): Buffer {
  if (typeof data === 'object') return Buffer.from(toItems(data).map(Number));
  return Buffer.from(toText(data), /[\u0100-\uffff]/.test(toText(data)) ? 'utf8' : 'latin1');
}

function createFileSystemManager(script: Script): object {
  const { realm, editor } = script;
  let listeners: readonly { path: string; given: unknown; handle: number; watcher: FSWatcher }[] = [];
  const changed = editor.publishes('watchers', () => listeners.length);
  return combine({
    RegisterListener(written: unknown, subTree: unknown, flags: unknown, given: unknown): boolean {
      const [path, handler, pending] = [script.path(written), realm.handler(given), new Map<string, number>()];
      const kind = kindOf(path);
      if (!kind) return false;
      const handle = script.resumable(() => {
        const changes = [...pending];
        pending.clear();
        for (const [file, event] of changes)
          if (event & (toInteger(flags) || ~0)) realm.call(handler, null, file, event);
      });
      const watcher = watch(path, { recursive: toFlag(subTree) }, (type, name) => {
        const file = kind === 'folder' && name ? join(path, name) : path;
        const appeared = type === 'rename' || pending.get(file) === Created;
        if (pending.size === 0) editor.tell.hosting.wake(handle);
        if (pending.size < MAX_PENDING_CHANGES)
          pending.set(file, !kindOf(file) ? Removed : appeared ? Created : Changed);
      });
      watcher.on('error', (error) => realm.reportThrown(error));
      listeners = [...listeners, { path, given, handle, watcher }];
      changed();
      return true;
    },
    UnRegisterListener(written: unknown, given?: unknown): boolean {
      const found = listeners.filter(
        (entry) => isSamePath(entry.path, script.path(written)) && (!given || entry.given === given),
      );
      for (const { watcher, handle } of found) {
        watcher.close();
        script.forget(handle);
      }
      listeners = listeners.filter((entry) => !found.includes(entry));
      changed();
      return found.length > 0;
    },
  });
}

export function writeFile(path: string, data: string | Buffer, flag = 'w'): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data, { flag });
}

export function fileMembers(script: Script): object {
  const { realm, editor } = script;
  return {
    FileSystemManager: createFileSystemManager(script),
    read_file: (path: unknown, binary?: unknown) =>
      toFlag(binary) ? realm.array(readFileSync(script.path(path))) : readTextFileSync(script.path(path)),
    save_file(path: unknown, content: unknown, binary?: unknown): boolean {
      writeFile(script.path(path), toFlag(binary) ? bytesOf(content) : toText(content));
      return true;
    },
    ResolveFileName(base: unknown, name: unknown, mustExist?: unknown): string | null {
      const start = script.path(base);
      const isFile = kindOf(start) ? kindOf(start) === 'file' : extname(start) !== '' && !/[\\/]$/.test(toText(base));
      const path = existingPath(isFile ? dirname(start) : start, toText(name));
      return toFlag(mustExist) && !kindOf(path) ? null : path;
    },
    SelectFiles(...[open, extension, fileName, , filters, folder]: unknown[]): string[] {
      const opens = toFlag(open, true);
      const start = toText(folder) ? join(script.path(folder), toText(fileName)) : toText(fileName);
      const options = {
        title: opens ? 'Open' : 'Save As',
        defaultPath: start || undefined,
        filters: parseFileFilters(toText(filters)),
      };
      const suffix = !opens && toText(extension) ? `.${toText(extension).replace(/^\*?\./, '')}` : '';
      const paths = editor.workbench.choosePaths(opens ? 'open' : 'save', options);
      return realm.array(paths.map((path) => (extname(path) ? path : path + suffix)));
    },
    btoa: (data: unknown) => bytesOf(data).toString('base64'),
    atob: (text: unknown) => Buffer.from(toText(text), 'base64').toString('latin1'),
    // Loaded at first use, since each script's thread would hold a copy of the module.
    md5: (text: unknown) =>
      process.getBuiltinModule('node:crypto').createHash('md5').update(toText(text)).digest('hex'),
    uuid_generate: () => crypto.randomUUID().toUpperCase(),
  };
}
