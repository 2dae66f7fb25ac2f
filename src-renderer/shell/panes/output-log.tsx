import { EditorState, StateEffect, StateField, type Range } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { disposable, Disposables, type Disposable } from '../../../src-shared/base/disposable';
import type { OutputChannel, OutputChunk } from '../../../src-shared/ui-model/output';
import { wrapping } from '../../widgets/wrapping';
import type { Workbench } from '../workbench';

const LINK = /(https?:\/\/[^\s<>"')]+)|(?<![^\s("'])((?:[A-Za-z]:)?[\\/][^:\n"<>|()]{1,400}):(\d+)(?::(\d+))?/g;

const REDRAW_MS = 30;
const NEAR_THE_END_PX = 40;

const addMarks = StateEffect.define<Range<Decoration>[]>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, { changes, effects }) =>
    effects.reduce(
      (all, one) => (one.is(addMarks) ? all.update({ add: one.value, sort: true }) : all),
      set.map(changes),
    ),
  provide: (field) => EditorView.decorations.from(field),
});

const linkMark = (open: () => unknown): Decoration => Decoration.mark({ class: 'output-link', open });

function marksOf({ text, level, links = [] }: OutputChunk, at: number): Range<Decoration>[] {
  const inside = links.filter(({ from, to }) => from >= 0 && from < to && to <= text.length);
  const ranges = inside.map((link) => linkMark(() => link.open()).range(at + link.from, at + link.to));
  if (level && text) ranges.push(Decoration.mark({ class: `output-${level}` }).range(at, at + text.length));
  return ranges;
}

/** Only the user ends the following. In a flood the position alone misleads, as the text outgrows each scroll. */
function followTail(scroller: HTMLElement): { readonly follows: boolean } {
  const tail = { follows: true };
  let touched = false;
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    scroller.addEventListener(type, () => (touched = true), { passive: true });
  }
  scroller.addEventListener('scroll', () => {
    const distance = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight;
    if (touched || !tail.follows) tail.follows = distance < NEAR_THE_END_PX;
    touched = false;
  });
  return tail;
}

function showChannel(workbench: Workbench, channel: OutputChannel, parent: HTMLElement): Disposable {
  const matcher = new MatchDecorator({
    regexp: LINK,
    decoration: ([, url, path = '', line, column]) =>
      linkMark(() =>
        url
          ? workbench.native.openExternal(url)
          : workbench.files.open(path, { at: { line: Number(line), column: Number(column ?? 1) } }),
      ),
  });
  const foundLinks = ViewPlugin.define(
    (view) => ({
      links: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.links = matcher.updateDeco(update, this.links);
      },
    }),
    { decorations: (plugin) => plugin.links },
  );
  const openLinkBetween = (from: number, to: number): boolean => {
    const openers: (() => unknown)[] = [];
    for (const set of [editor.state.field(marks), editor.plugin(foundLinks)?.links]) {
      set?.between(from, to, (_from, _to, { spec }: { spec: { open?: () => unknown } }) => {
        if (spec.open) openers.push(spec.open);
      });
    }
    const [open] = openers;
    if (open) workbench.inBackground('Opening the link failed', Promise.resolve().then(open));
    return open !== undefined;
  };
  const editor: EditorView = new EditorView({
    parent,
    extensions: [
      marks,
      foundLinks,
      EditorState.readOnly.of(true),
      // Offsets of links count every character, so a carriage return must stay one.
      EditorState.lineSeparator.of('\n'),
      wrapping(),
      EditorView.contentAttributes.of({ 'aria-label': 'Output text', tabindex: '0' }),
      EditorView.domEventHandlers({
        click({ target }) {
          if (!(target instanceof Element) || !target.closest('.output-link') || !editor.state.selection.main.empty)
            return;
          const position = editor.posAtDOM(target) + 1;
          return openLinkBetween(position, position);
        },
        keydown({ key }) {
          const { from, to } = editor.state.doc.lineAt(editor.state.selection.main.head);
          return key === 'Enter' && openLinkBetween(from, to);
        },
      }),
    ],
  });

  const tail = followTail(editor.scrollDOM);

  // Not in an animation frame: the scrolling would come a frame after the text, and a flood would show nothing.
  let drawn = 0;
  let timer = 0;
  const draw = (): void => {
    timer = 0;
    const { state } = editor;
    const from = drawn === 0 ? 0 : state.doc.length;
    let insert = '';
    const added = channel.chunks.slice(drawn).flatMap((chunk) => {
      const at = from + insert.length;
      insert += chunk.text;
      return marksOf(chunk, at);
    });
    drawn = channel.chunks.length;
    if (from === 0) editor.dispatch({ changes: { from, to: state.doc.length } });
    editor.dispatch({ changes: { from, insert }, effects: addMarks.of(added) });
    // On its own, because CodeMirror clips a scroll target to the text as it was before the transaction.
    if (from === 0 || tail.follows) editor.dispatch({ effects: EditorView.scrollIntoView(from + insert.length) });
  };
  const schedule = (): void => void (timer ||= window.setTimeout(draw, REDRAW_MS));
  draw();

  const owned = new Disposables();
  owned.add(disposable(() => editor.destroy()));
  owned.add(disposable(() => clearTimeout(timer)));
  owned.add(channel.onDidWrite(schedule));
  owned.add(
    channel.onDidRewrite(() => {
      drawn = 0;
      schedule();
    }),
  );
  return owned;
}

export function OutputLog({ workbench, channel }: { workbench: Workbench; channel: OutputChannel }) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const shown = host.current && showChannel(workbench, channel, host.current);
    return () => shown?.dispose();
  }, [channel]);
  return <div class="output-log" role="log" aria-label="Output" ref={host} />;
}
