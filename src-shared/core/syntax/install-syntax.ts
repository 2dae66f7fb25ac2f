import { effect, untracked } from '@preact/signals-core';
import { fileNameOf } from '../../base/paths';
import { excerptOf, PLAIN_TEXT } from '../../syntax/detect';
import type { EncodingDefault } from '../document-files';
import type { EditorCore } from '../editor-core';
import type { LiveDocument } from '../live-document';
import { FILE_ASSOCIATIONS, HIPPOEDIT_FOLDER } from './settings';
import { chosenLanguages, syntaxesOf, type Syntaxes } from './syntaxes';

export function installSyntax(core: EditorCore): void {
  const syntaxes = syntaxesOf(core);
  core.inBackground('The languages could not be listed', syntaxes.ready);
  core.settings.define(HIPPOEDIT_FOLDER, FILE_ASSOCIATIONS);
  core.files.encodingDefaultsReady = syntaxes.ready.catch(() => undefined);
  core.files.encodingDefaults.add((name, id) => encodingOf(syntaxes, id ?? syntaxes.detect(fileNameOf(name))));
  // With its language at hand, a view is built once and not again when that arrives.
  core.files.beforeShow.add((name, id) => syntaxes.load(id ?? syntaxes.detect(name)));
  detectLanguages(core, syntaxes);
}

function encodingOf(syntaxes: Syntaxes, id: string): EncodingDefault | undefined {
  const { default: encoding, ...rest } = syntaxes.encodingOf(id);
  return encoding === undefined && !rest.bom && !rest.markers ? undefined : { encoding, ...rest };
}

/** A document follows detection for as long as nobody has given it another language. */
function detectLanguages(core: EditorCore, syntaxes: Syntaxes): void {
  const detected = new WeakMap<LiveDocument, string>();

  function detect(document: LiveDocument): void {
    if (chosenLanguages.has(document) || document.syntaxId.peek() !== (detected.get(document) ?? PLAIN_TEXT)) return;
    const name = fileNameOf(document.path.peek() ?? document.title.peek());
    const id = syntaxes.detect(name, excerptOf(document.state.doc));
    detected.set(document, id);
    document.syntaxId.value = id;
  }

  core.documents.onDidAdd((document) => untracked(() => detect(document)));
  core.files.onDidRename(({ document }) => untracked(() => detect(document)));
  core.files.onDidSave((document) => untracked(() => detect(document)));
  effect(() => {
    void [syntaxes.index.value, core.settings.get(FILE_ASSOCIATIONS)];
    untracked(() => core.documents.all.value.forEach(detect));
  });
}
