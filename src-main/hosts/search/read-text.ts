import { Text } from '@codemirror/state';
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { ContentBuilder } from '../../../src-shared/core/files/content';
import type { DetectedEncoding } from '../../../src-shared/protocol/documents';
import { detectEncoding, looksBinary } from '../../base/encoding/detect';
import { BYTE_ORDER_MARKS, codecFor } from '../../base/encoding/transcoding';
import { TextReader } from '../../base/files/text-reader';

const HEAD_BYTES = 16 * 1024;
/** A smaller file is read without leaving this thread, which takes a tenth of the time. */
const buffer = Buffer.allocUnsafe(2 ** 20);
/** Naming a code page spares the guessing of one, which is slow and does not bear on whether a file is binary. */
const NO_GUESSING = { chosen: null, preferred: 'windows-1252' };

const isBinary = (head: Buffer): boolean =>
  head.includes(0) && looksBinary(head, detectEncoding(head, false, NO_GUESSING).encoding);

/** The bytes of a small file, until the next call. Null if it is binary. */
function glanceAt(path: string): Buffer | null | undefined {
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let filled = readSync(file, buffer, 0, HEAD_BYTES, null);
    if (isBinary(buffer.subarray(0, filled))) return null;
    const stats = fstatSync(file);
    if (!stats.isFile() || stats.size > buffer.length) return undefined;
    if (filled < stats.size) filled += readSync(file, buffer, filled, buffer.length - filled, null);
    return filled === stats.size ? buffer.subarray(0, filled) : undefined;
  } finally {
    closeSync(file);
  }
}

/** The text of a small file in UTF-8, with `\n` for each line break. Null if it is binary; undefined for any other. */
export function readSmallText(path: string): string | null | undefined {
  const bytes = glanceAt(path);
  if (!bytes) return bytes;
  const { encoding, bom } = detectEncoding(bytes, true, NO_GUESSING);
  if (encoding !== 'utf-8') return undefined;
  const { text } = codecFor(encoding).decode(bom ? bytes.subarray(BYTE_ORDER_MARKS[encoding]?.length) : bytes, true);
  return text.replace(/\r\n?/g, '\n');
}

async function readAs(path: string, preferred: string | null): Promise<[Text, DetectedEncoding]> {
  const reader = await TextReader.open(path, { chosen: null, preferred });
  try {
    const builder = new ContentBuilder();
    for (;;) {
      const { text, last, encoding } = await reader.read();
      builder.add(text, last);
      if (last) return [builder.text, encoding];
    }
  } finally {
    await reader.close();
  }
}

/** The file's text as opening it would give it. Undefined for a binary file. */
export async function readText(path: string, preferred: string | null): Promise<Text | undefined> {
  const small = readSmallText(path);
  if (small !== undefined) return small === null ? undefined : Text.of(small.split('\n'));
  const [text, encoding] = await readAs(path, preferred);
  if (encoding.reason !== 'guessed') return text;
  // Looked up this late because few files need it.
  const { editorConfigFor } = await import('../../base/files/editor-config');
  const charset = (await editorConfigFor(path).catch(() => null))?.charset;
  return charset ? (await readAs(path, charset.encoding))[0] : text;
}
