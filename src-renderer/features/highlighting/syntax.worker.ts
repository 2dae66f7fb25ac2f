import { required } from '../../../src-shared/base/errors';
import { Peer } from '../../../src-shared/protocol/peer';
import { syntaxWorkerService } from '../../../src-shared/protocol/syntax-worker';
import { stackData } from '../../../src-shared/syntax/live/stack-table';
import type { Language } from '../../../src-shared/syntax/model';
import { unwatched } from '../../../src-shared/syntax/regex/boost-regex';
import { analysePart } from '../../../src-shared/syntax/structure/analyse-part';
import { packPart, unpackKeywords } from '../../../src-shared/syntax/structure/packed-part';
import type { LabelKeywords } from '../../../src-shared/syntax/tokenizer/scan';
import { Tokenizer } from '../../../src-shared/syntax/tokenizer/tokenizer';
import type { GrammarLibrary } from './grammars.worker';

declare const importScripts: (url: string) => void;

const languages = new Map<number, Promise<{ tokenizer: Tokenizer; stacksSent: number }>>();
const keywordsOf = new Map<string, LabelKeywords>();
/** Buffers that the next reply gives away instead of copying. */
const handedOver: ArrayBufferLike[] = [];
let watch = unwatched();
let pieces: string[] = [];

const loaded = (key: number) => required(languages.get(key), `language ${key}`);

async function tokenizerOf(language: Language): Promise<Tokenizer> {
  if (!language.grammar) return new Tokenizer(language, watch);
  const library = globalThis as Partial<GrammarLibrary>;
  if (!library.loadGrammar) importScripts('grammars.worker.js');
  return new Tokenizer(language, watch, await library.loadGrammar?.(language.grammar, watch));
}

const peer = new Peer({
  post: (message) => postMessage(message, { transfer: handedOver.splice(0) }),
  listen: (receive) => addEventListener('message', (event) => receive(event.data)),
});

peer.serve(syntaxWorkerService, {
  watch: (running, disabled) => void (watch = { running, disabled }),
  load(key, language) {
    if (!language) return void languages.delete(key);
    const loading = tokenizerOf(language).then((tokenizer) => ({ tokenizer, stacksSent: 0 }));
    // The first call that needs the language reports a failure.
    loading.catch(() => undefined);
    languages.set(key, loading);
  },
  setKeywords(documentId, keywords) {
    if (keywords) keywordsOf.set(documentId, unpackKeywords(keywords));
    else keywordsOf.delete(documentId);
  },
  async colour(key, documentId, text, start, paint) {
    const entry = await loaded(key);
    const { spans, state } = entry.tokenizer.tokenize(text, start, {
      keywords: paint ? keywordsOf.get(documentId) : undefined,
    });
    const stacks = entry.tokenizer.stacks.slice(entry.stacksSent).map(stackData);
    entry.stacksSent += stacks.length;
    if (paint) handedOver.push(spans.buffer);
    return { spans: paint ? spans : new Uint32Array(), state, stacks };
  },
  append: (text) => void pieces.push(text),
  async analyse(key, context) {
    const text = pieces.join('');
    pieces = [];
    const packed = packPart(analysePart((await loaded(key)).tokenizer, text, context), context.share);
    handedOver.push(packed.labels.buffer, packed.scopes.buffer);
    return packed;
  },
});
