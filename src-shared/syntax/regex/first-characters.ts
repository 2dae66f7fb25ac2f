import { LINE_FEED, OTHER } from '../characters';
import type { RegexNode } from './parse';

/** What the character at a position says about a match there. */
export const FAILS = 0;
const MAY_MATCH = 1;
export const MATCHES = 2;
const MAX_LEADING = 3;

/** A verdict for each ASCII character and for `OTHER`. The end of a line counts as a line feed. */
export function verdictsByFirstCharacter(root: RegexNode): Uint8Array {
  const table = new Uint8Array(OTHER + 1);
  if (root.kind === 'look' && root.negative && !root.behind) {
    return verdictsByFirstCharacter(root.body).map((verdict) => (verdict === FAILS ? MATCHES : MAY_MATCH));
  }
  if (addFirst(root, table)) return table.fill(MAY_MATCH);
  // The tree may have been built for ASCII text, so it cannot rule other characters out.
  table[OTHER] = MAY_MATCH;
  if (root.kind !== 'set') return table;
  return table.map((verdict, code) => (verdict && code !== OTHER && code !== LINE_FEED ? MATCHES : verdict));
}

/** Marks the characters a match can start at, and answers whether the node may match without looking at any. */
function addFirst(node: RegexNode, table: Uint8Array): boolean {
  switch (node.kind) {
    case 'set':
      for (const [first, last] of node.ranges) table.fill(MAY_MATCH, Math.min(first, OTHER), Math.min(last, OTHER) + 1);
      return false;
    case 'sequence':
      return node.items.every((item) => addFirst(item, table));
    case 'choice':
      return node.items.map((item) => addFirst(item, table)).includes(true);
    case 'group':
    case 'atomic':
      return addFirst(node.body, table);
    case 'repeat':
      return addFirst(node.body, table) || node.min === 0;
    case 'look':
      return node.behind || node.negative || addFirst(node.body, table);
    case 'anchor':
      if (node.anchor !== 'line-end' && node.anchor !== 'end') return true;
      table[LINE_FEED] = MAY_MATCH;
      return false;
    case 'backreference':
    case 'recursion':
      table.fill(MAY_MATCH);
      return true;
  }
}

/** For each of the first few characters of a match, where the pattern fixes them: a table of those it may be. */
export function leadingCharacters(root: RegexNode): Uint8Array[] {
  const items = root.kind === 'sequence' ? root.items.slice(0, MAX_LEADING) : [];
  const unfixed = items.findIndex(({ kind }) => kind !== 'set');
  return items.slice(0, unfixed < 0 ? undefined : unfixed).map(verdictsByFirstCharacter);
}

export function needsLineStart(node: RegexNode): boolean {
  if (node.kind === 'anchor') return node.anchor === 'line-start' || node.anchor === 'start';
  if (node.kind === 'sequence') return node.items[0] !== undefined && needsLineStart(node.items[0]);
  if (node.kind === 'choice') return node.items.every(needsLineStart);
  return node.kind === 'group' && needsLineStart(node.body);
}
