import { collectMatches, type Matcher } from './collect-matches';
import { compilePattern } from './pattern/compile-pattern';
import type { WordRange } from './pattern/emit-sets';
import { scanPlainText } from './scan-plain-text';
import type { ScanRequest, ScanResult } from './scanner';
import { WORD_CHARACTERS } from './words';

/** One search asks for the same pattern for each chunk of each file. */
let latest: { key: string; forms: Partial<Record<WordRange, Matcher>> } | undefined;

/** The engine knows without looking that a string of single bytes has none. */
const OTHER_WORD_CHARACTER = new RegExp(`[^\\x00-\\xff](?<=[${WORD_CHARACTERS}])`, 'u');

/** A search for one match may be over long before the whole text has been looked through. */
const wordRangeFor = ({ query, text, limit }: ScanRequest): WordRange =>
  limit > 1 && /\\[wWbB]/.test(query.text) && !OTHER_WORD_CHARACTER.test(text) ? 'latin-1' : 'unicode';

/** This runs the user's pattern: with `query.regex`, never call it on a thread that cannot be ended. */
export function scanChunk(request: ScanRequest): ScanResult {
  const { query, replacement } = request;
  if (!query.regex) return scanPlainText(request);
  const key = JSON.stringify([query, replacement]);
  if (latest?.key !== key) latest = { key, forms: {} };
  const words = wordRangeFor(request);
  return collectMatches((latest.forms[words] ??= compilePattern(query, replacement, words)), request);
}
