// What lists of labels show. Past a limit that is a stretch of the document, or the best matches of a search of all.
import { oncePer } from '../../base/once-per';
import { escapeRegex } from '../../syntax/regex/boost-regex';
import type { PackedStructure } from '../../syntax/structure/packed-structure';
import { isListed, labelKey, type Label } from '../../syntax/structure/structure';
import { firstFrom, type KnownStructure } from './structure';

/** Up to here, lists have all the labels. */
const MAX_LISTED = 20_000;
/** Beyond it, they have this many. */
const STRETCH_LENGTH = 4000;
/** A stretch moves once the caret has passed this many labels. */
const STRETCH_STEP = 1000;
/** How many labels, for each that is wanted, are looked at on either side. */
const REACH = 10;
const MAX_QUERY_CHARS = 100;

const hasTooManyToList = ({ listedCount }: PackedStructure): boolean => listedCount > MAX_LISTED;

const allListed = oncePer(({ labels }: PackedStructure): Label[] => labels.slice().filter(isListed));

function listedAround({ labels }: PackedStructure, index: number, limit: number): Label[] {
  const walk = (start: number, step: number, wanted: number): Label[] => {
    const found: Label[] = [];
    for (let at = start; found.length < wanted && Math.abs(at - start) < REACH * limit; at += step) {
      const label = labels.get(at);
      if (!label) break;
      if (isListed(label)) found.push(label);
    }
    return found;
  };
  const before = walk(index - 1, -1, limit / 2).reverse();
  return [...before, ...walk(index, 1, limit - before.length)];
}

/** At most `limit` listed labels, those around a position. */
export const labelsNear = (known: KnownStructure, position: number, limit: number): Label[] =>
  listedAround(known.structure, firstFrom(known, 'labels', position), limit);

/** Names the stretch of labels that a list shows while the caret is here. */
export const stretchAt = (known: KnownStructure, position: number): number =>
  hasTooManyToList(known.structure)
    ? Math.round(firstFrom(known, 'labels', position) / STRETCH_STEP) * STRETCH_STEP
    : 0;

/** Patterns for the names that a query matches, the best matches first. None of them goes back over a name. */
function patternsFor(query: string, isFuzzy: boolean): string[] {
  const text = escapeRegex(query);
  const letters = query.replace(/\s/g, '').split('');
  const scattered = letters.map((letter) => `[^\\n${letter.replace(/[\\\]^-]/, '\\$&')}]*${escapeRegex(letter)}`);
  return [`^${text}$`, `^${text}`, text, ...(isFuzzy ? [`^${scattered.join('')}`] : [])];
}

function bestMatches(structure: PackedStructure, query: string, isFuzzy: boolean): Label[] {
  const found = new Map<string, Label>();
  for (const pattern of patternsFor(query, isFuzzy)) {
    if (found.size >= STRETCH_LENGTH) break;
    for (const label of structure.labelsMatching(pattern)) {
      if (isListed(label) && found.set(labelKey(label), label).size >= STRETCH_LENGTH) break;
    }
  }
  return [...found.values()].sort((a, b) => a.from - b.from);
}

/** The labels for a list to filter by `query`, in the order of the text and at their places in the analysed one. */
export function listedLabels(structure: PackedStructure, { stretch = 0, query = '', isFuzzy = false } = {}): Label[] {
  if (!hasTooManyToList(structure)) return allListed(structure);
  const wanted = query.trim().slice(0, MAX_QUERY_CHARS);
  return wanted ? bestMatches(structure, wanted, isFuzzy) : listedAround(structure, stretch, STRETCH_LENGTH);
}

/** Why a list may lack some labels; empty if it has them all. */
export function whyIncomplete(structure: PackedStructure, query = ''): string {
  if (!structure.isComplete) return 'Still reading the document…';
  if (!hasTooManyToList(structure)) return '';
  const all = `${structure.listedCount.toLocaleString('en')} symbols`;
  return query.trim()
    ? `At most ${STRETCH_LENGTH.toLocaleString('en')} matches among ${all}`
    : `Those near the caret. Type to search all ${all}`;
}
