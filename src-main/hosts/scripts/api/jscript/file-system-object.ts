import { mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, parse } from 'node:path';
import { copyFileOverSync } from '../../../../base/files/copy';
import { readTextFileSync } from '../../../../base/files/read-text-file';
import { kindOf } from '../../loading/include-paths';
import { toFlag, toInteger, toText } from '../../thread/coerce';
import { collectionOf } from '../../thread/collection';
import { combine, windowsOnly } from '../../thread/host-object';
import type { Script } from '../../thread/script';
import { writeFile } from '../system/files';
import { TextStream } from './text-stream';

const [FOR_READING, FOR_WRITING, FOR_APPENDING] = [1, 2, 8];
const TEMPORARY_FOLDER = 2;

const withSlashes = (path: unknown): string => toText(path).replaceAll('\\', '/');

function openStream(path: string, mode: unknown, create: boolean): TextStream {
  const exists = kindOf(path) === 'file';
  if (!exists && !create) throw new Error(`${path} does not exist`);
  if (toInteger(mode, FOR_READING) === FOR_READING) return new TextStream(exists ? readTextFileSync(path) : '');
  writeFile(path, '', toInteger(mode) === FOR_APPENDING ? 'a' : 'w');
  return new TextStream((text) => writeFile(path, text, 'a'));
}

/** A File or a Folder. */
function entryAt(path: string): object {
  const { size, mtime } = statSync(path);
  const children = (kind: 'file' | 'folder') => {
    const paths = readdirSync(path).map((name) => join(path, name));
    return collectionOf(paths.filter((child) => kindOf(child) === kind).map(entryAt));
  };
  return combine({
    Path: path,
    Name: basename(path),
    Size: size,
    DateLastModified: mtime,
    get ParentFolder() {
      return entryAt(dirname(path));
    },
    get Files() {
      return children('file');
    },
    get SubFolders() {
      return children('folder');
    },
    OpenAsTextStream: (mode?: unknown) => openStream(path, mode, false),
    toString: () => path,
  });
}

export function createFileSystemObject(script: Script): object {
  const at = (path: unknown): string => script.path(path);
  const targetOf = (from: unknown, to: unknown): string =>
    kindOf(at(to)) === 'folder' ? join(at(to), basename(at(from))) : at(to);
  const fresh = (path: string, mayExist: boolean): string => {
    if (!mayExist && kindOf(path)) throw new Error(`${path} already exists`);
    return path;
  };
  return combine({
    FileExists: (path: unknown) => kindOf(at(path)) === 'file',
    FolderExists: (path: unknown) => kindOf(at(path)) === 'folder',
    GetFile: (path: unknown) => entryAt(at(path)),
    GetFolder: (path: unknown) => entryAt(at(path)),
    OpenTextFile: (path: unknown, mode?: unknown, create?: unknown) => openStream(at(path), mode, toFlag(create)),
    CreateTextFile: (path: unknown, overwrite?: unknown) =>
      openStream(fresh(at(path), toFlag(overwrite, true)), FOR_WRITING, true),
    CreateFolder(path: unknown): object {
      mkdirSync(at(path));
      return entryAt(at(path));
    },
    CopyFile: (from: unknown, to: unknown, overwrite?: unknown) =>
      copyFileOverSync(at(from), fresh(targetOf(from, to), toFlag(overwrite, true))),
    MoveFile: (from: unknown, to: unknown) => renameSync(at(from), fresh(targetOf(from, to), false)),
    DeleteFile: (path: unknown) => rmSync(at(path)),
    BuildPath: (folder: unknown, name: unknown) => join(withSlashes(folder), withSlashes(name)),
    GetAbsolutePathName: at,
    GetParentFolderName: (path: unknown) => parse(withSlashes(path)).dir,
    GetFileName: (path: unknown) => parse(withSlashes(path)).base,
    GetBaseName: (path: unknown) => parse(withSlashes(path)).name,
    GetExtensionName: (path: unknown) => parse(withSlashes(path)).ext.slice(1),
    GetTempName: () => `rad${crypto.randomUUID().slice(0, 8)}.tmp`,
    GetSpecialFolder: (which: unknown) =>
      toInteger(which) === TEMPORARY_FOLDER ? entryAt(tmpdir()) : windowsOnly('That special folder'),
  });
}
