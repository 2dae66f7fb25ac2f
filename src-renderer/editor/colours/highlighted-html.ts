import { pause } from '../../../src-shared/base/time-limit';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { documentSyntaxOf } from '../../../src-shared/core/syntax/document-syntax';
import { HtmlPage } from '../../../src-shared/syntax/colours/html-page';
import { paletteFor } from './colour-schemes';

const SLICE_LENGTH = 2 ** 16;

/** The document as a page in the light colour scheme, for export and printing. */
export async function highlightedHtml(core: EditorCore, document: LiveDocument): Promise<string> {
  if (document.isLarge.peek()) throw new Error(`${document.title.peek()} is too large to be made into a page`);
  const syntax = documentSyntaxOf(core, document);
  const page = new HtmlPage(paletteFor(core, 'light'));
  const body: string[] = [];
  await syntax.analysedToEnd();
  const { text } = syntax;
  for (let from = 0; from < text.length; from += SLICE_LENGTH) {
    const to = Math.min(text.length, from + SLICE_LENGTH);
    await syntax.coloured({ from, to });
    if (syntax.text !== text) throw new Error(`${document.title.peek()} was changed meanwhile`);
    const slice = text.sliceString(from, to);
    syntax.eachSpan(from, to, (start, end, { styles }) =>
      body.push(page.span(slice.slice(start - from, end - from), styles)),
    );
    // Lets the window draw between slices.
    await pause(0);
  }
  return page.wrap(document.title.peek(), [body.join('')]).join('');
}
