import { ANALYSIS_LIMIT, ONE_PIECE_LIMIT } from '../limits';
import type { Tokenizer } from '../tokenizer/tokenizer';
import { analysePart } from './analyse-part';
import { packPart, unpackKeywords } from './packed-part';
import { PackedStructure } from './packed-structure';
import { PartList } from './part-list';
import { type Scope, type Structure } from './structure';

/** Short parts leave little garbage. */
const PART_LENGTH = 2 ** 19;

/** Finds the labels and scopes of a whole text. It runs schemas' patterns, so use it only where it can be ended. */
export function analyse(tokenizer: Tokenizer, text: string): Structure {
  const limit = tokenizer.language.grammar ? ONE_PIECE_LIMIT : ANALYSIS_LIMIT;
  if (text.length > limit) throw new Error(`Labels are found only in texts of up to ${limit / 2 ** 20} MB`);
  if (text.length > ONE_PIECE_LIMIT) return unpack(analyseInParts(tokenizer, text, PART_LENGTH));
  const { labels, scopes, errors, overview, keywords } = analysePart(tokenizer, text, {
    carry: '',
    isLast: true,
    share: 1,
  });
  return { labels, scopes, errors, overview, keywords };
}

export function analyseInParts(tokenizer: Tokenizer, text: string, partLength: number): PackedStructure {
  const list = new PartList({ length: text.length, sliceString: (from, to) => text.slice(from, to) }, partLength);
  for (let job = list.nextJob(); job; job = list.nextJob()) {
    job.complete(packPart(analysePart(tokenizer, text.slice(job.from, job.to), job.context), job.context.share));
  }
  let [lines, lineBreak] = [0, text.indexOf('\n')];
  return new PackedStructure(list.parts, (position) => {
    for (; lineBreak >= 0 && lineBreak < position; lineBreak = text.indexOf('\n', lineBreak + 1)) lines++;
    return lines;
  });
}

export function unpack(packed: PackedStructure): Structure {
  const scopes: Scope[] = [];
  // Rows that stand for nothing are left out, so the others get new indexes.
  const indexes = Int32Array.from({ length: packed.scopes.length }, (_, index) => {
    const scope = packed.scopes.get(index);
    return scope ? scopes.push(scope) - 1 : -1;
  });
  const labels = packed.labels.slice();
  for (const label of labels) label.scope = indexes[label.scope] ?? -1;
  return {
    labels,
    scopes,
    errors: packed.errors,
    overview: packed.overview,
    keywords: unpackKeywords(packed.keywords),
  };
}
