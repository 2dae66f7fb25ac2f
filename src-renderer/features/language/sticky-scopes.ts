import './sticky-scopes.css';
import type { EditorState, Extension, Line } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { LiveView } from '../../../src-shared/core/live-view';
import { jumpTo } from '../../../src-shared/core/positions';
import { documentSyntaxOf } from '../../../src-shared/core/syntax/document-syntax';
import { labelNow, scopesAround, structureOf } from '../../../src-shared/editing/schema/structure';
import { cssColour } from '../../../src-shared/syntax/colours/colour';
import { lookOf } from '../../../src-shared/syntax/colours/look';
import type { Scope } from '../../../src-shared/syntax/structure/structure';
import { activePalette } from '../../editor/colours/colour-schemes';
import type { Workbench } from '../../shell/workbench';

const MAX_HEADERS = 5;
/** The headers take at most this share of the editor's height. */
const MAX_SHARE = 1 / 3;
const MAX_HEADER_CHARS = 300;

/** The line that says what a scope is: that of its name, or the one before a brace that stands alone. */
function headerOf(state: EditorState, scope: Scope): Line {
  const label = structureOf(state).structure.labels.get(scope.label);
  const line = state.doc.lineAt(label ? labelNow(state, label).nameFrom : scope.from);
  const isBare = line.length < MAX_HEADER_CHARS && line.text.trim() === '{';
  return isBare && line.number > 1 ? state.doc.line(line.number - 1) : line;
}

/** Outermost first. Each header hides a line, so the next is found from the line below it. */
function headersInSight(editor: EditorView): Line[] {
  const { state, scrollDOM, defaultLineHeight } = editor;
  const most = Math.min(MAX_HEADERS, Math.floor((scrollDOM.clientHeight * MAX_SHARE) / defaultLineHeight));
  const top = scrollDOM.getBoundingClientRect().top - editor.documentTop;
  const headers: Line[] = [];
  while (headers.length < most) {
    const hidden = editor.lineBlockAtHeight(top + (headers.length + 0.5) * defaultLineHeight);
    const above = headers.at(-1)?.from ?? -1;
    const next = scopesAround(state, hidden.from)
      .filter((scope) => scope.kind !== 'style' && scope.to > hidden.to)
      .map((scope) => headerOf(state, scope))
      .findLast(({ from }) => from > above && from < hidden.from);
    if (!next) break;
    headers.push(next);
  }
  return headers;
}

/** Keeps the first lines of the scopes that have scrolled out of sight at the top of the editor. */
export function stickyScopes(workbench: Workbench, view: LiveView): Extension {
  const palette = activePalette(workbench);
  const syntax = documentSyntaxOf(workbench, view.document);

  function row(line: Line, editor: EditorView): HTMLElement {
    const button = Object.assign(document.createElement('button'), { type: 'button', tabIndex: -1 });
    syntax.eachSpan(line.from, Math.min(line.to, line.from + MAX_HEADER_CHARS), (from, to, { styles }) => {
      const span = Object.assign(document.createElement('span'), { textContent: syntax.text.sliceString(from, to) });
      if (palette) span.style.color = cssColour(lookOf(styles, palette).text);
      button.append(span);
    });
    button.addEventListener('click', () => {
      jumpTo(view, line.from + Math.max(line.text.search(/\S/), 0));
      editor.focus();
    });
    return button;
  }

  class Headers {
    readonly element = Object.assign(document.createElement('nav'), {
      className: 'sticky-scopes',
      ariaLabel: 'Enclosing scopes',
      hidden: true,
    });
    height = 0;
    private drawnFor = '';
    private readonly stopFollowing = effect(() => {
      void syntax.colourVersion.value;
      queueMicrotask(() => this.update());
    });

    constructor(private readonly editor: EditorView) {
      editor.dom.append(this.element);
      this.element.addEventListener('wheel', (event) => editor.scrollDOM.scrollBy(event.deltaX, event.deltaY), {
        passive: true,
      });
    }

    update(): void {
      this.editor.requestMeasure({ key: this, read: () => this.measure(), write: (found) => this.draw(found) });
    }

    destroy(): void {
      this.stopFollowing();
      this.element.remove();
    }

    private measure() {
      const { contentDOM, scrollDOM, defaultLineHeight } = this.editor;
      const { fontFamily, fontSize, tabSize } = getComputedStyle(contentDOM);
      const padding = parseFloat(getComputedStyle(contentDOM.querySelector('.cm-line') ?? contentDOM).paddingLeft);
      const style = {
        fontFamily,
        fontSize,
        tabSize,
        lineHeight: `${defaultLineHeight}px`,
        top: `${scrollDOM.offsetTop}px`,
        width: `${scrollDOM.clientWidth}px`,
        paddingLeft: `${contentDOM.offsetLeft + (padding || 0)}px`,
        textIndent: `${-scrollDOM.scrollLeft}px`,
      };
      return { headers: headersInSight(this.editor), style };
    }

    private draw({ headers, style }: ReturnType<Headers['measure']>): void {
      Object.assign(this.element.style, style);
      const key = [
        view.document.version.peek(),
        syntax.colourVersion.peek(),
        ...headers.map(({ from }) => from),
      ].join();
      if (key === this.drawnFor) return;
      this.drawnFor = key;
      this.height = headers.length * this.editor.defaultLineHeight;
      this.element.hidden = headers.length === 0;
      this.element.replaceChildren(...headers.map((line) => row(line, this.editor)));
    }
  }

  return ViewPlugin.fromClass(Headers, {
    eventObservers: {
      scroll() {
        this.update();
      },
    },
    provide: (plugin) => EditorView.scrollMargins.of((editor) => ({ top: editor.plugin(plugin)?.height ?? 0 })),
  });
}
