import { collectMatches } from './collect-matches';
import { checkLength, escapeRegex } from './query';
import type { ScanRequest, ScanResult } from './scanner';

/** For a query that is not a pattern. It cannot run away, so it is safe on any thread. */
export function scanPlainText(request: ScanRequest): ScanResult {
  const { query, replacement } = request;
  checkLength(query);
  const source = escapeRegex(query.text.replace(/\r\n?/g, '\n'));
  const regex = new RegExp(source, query.matchCase ? 'gu' : 'giu');
  const replace = replacement === undefined ? null : () => replacement;
  return collectMatches(
    { regex, startOf: (match) => match.index, replace, staysInLine: !/[\r\n]/.test(query.text) },
    request,
  );
}
