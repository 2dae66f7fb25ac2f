// Monaco with its editing features and colouring. Both suggest words while typing.
// What Potamus does not draw (the minimap, sticky scroll) is off, in Monaco's favour.
import { editor } from 'monaco-editor/editor';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/languages/definitions/typescript/register';

const LANGUAGES = { c: 'c', ts: 'typescript' };

globalThis.MonacoEnvironment = { getWorker: () => new Worker('monaco-worker.js', { type: 'module' }) };

const view = editor.create(document.getElementById('editor'), {
  model: null,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
});

/** Reads the file at a URL and resolves once it has been painted. */
async function open(url) {
  const text = await (await fetch(url)).text();
  const previous = view.getModel();
  view.setModel(editor.createModel(text, LANGUAGES[url.split('.').pop()] ?? 'plaintext'));
  previous?.dispose();
  view.focus();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

globalThis.peer = { view, open };
const file = new URLSearchParams(location.search).get('file');
if (file) open(file);
