import type { Text } from '@codemirror/state';
import { ANALYSIS_LIMIT, GRAMMAR_ANALYSIS_LIMIT } from '../limits';
import type { Language } from '../model';
import { NO_STRUCTURE, PackedStructure, type Part } from '../structure/packed-structure';
import { PartList } from '../structure/part-list';
import type { SyntaxEngine } from './engine';

export interface Round {
  readonly structure: PackedStructure;
  /** How much of the text is left out for its size. */
  readonly leftOut?: 'all' | 'some';
}

function hasStructure({ syntax, embedded }: Language): boolean {
  const marksRanges = syntax.styles.some(
    ({ fold, overview, rules, keywords }) => (fold || overview === 1) && rules.length + keywords.length > 0,
  );
  return marksRanges || syntax.labels.length + syntax.scopes.length + embedded.length > 0;
}

/** Analyses at least one part of a text that `known` does not cover, and more for as long as the engine allows. */
export async function analysisRound(
  engine: SyntaxEngine,
  language: Language,
  text: Text,
  known: readonly Part[],
): Promise<Round> {
  if (text.length === 0 || !hasStructure(language)) return { structure: NO_STRUCTURE };
  if (text.length > (language.grammar ? GRAMMAR_ANALYSIS_LIMIT : ANALYSIS_LIMIT))
    return { structure: NO_STRUCTURE, leftOut: 'all' };
  const list = new PartList(text, engine.partLength, known);
  const deadline = Date.now() + engine.roundMs;
  let job = list.nextJob();
  while (job) {
    const packed = await engine.analyse(language, text.sliceString(job.from, job.to), job.context);
    if (!packed) continue;
    job.complete(packed);
    job = list.nextJob();
    if (Date.now() >= deadline) break;
  }
  return {
    structure: new PackedStructure(list.parts, (position) => text.lineAt(position).number - 1, job === null),
    leftOut: list.isCutShort ? 'some' : undefined,
  };
}
