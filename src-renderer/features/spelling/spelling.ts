import { computed } from '@preact/signals';
import { pause } from '../../../src-shared/base/time-limit';
import type { LiveView } from '../../../src-shared/core/live-view';
import { jumpTo } from '../../../src-shared/core/positions';
import { providersOf } from '../../../src-shared/language/providers';
import { spellingService } from '../../../src-shared/protocol/spelling';
import { commandItem } from '../../../src-shared/ui-model/menus';
import type { Workbench } from '../../shell/workbench';
import { Checker } from './checker';
import { spellingFixes } from './spelling-fixes';
import { markedWordAtCaret, spellingMarks } from './spelling-marks';
import { chosenDictionaries, isChecked, spellingSettings } from './spelling-settings';

const SLICE_CHARS = 8000;
/** More than a word, so that none falls between two slices. */
const SLICE_OVERLAP = 100;
const MAX_SEARCHED = 2 * 2 ** 20;

function languageOf(dictionary: string): string | undefined {
  const code = /^[a-z]{2,3}(?:[_-][A-Z]{2})?(?![a-z])/.exec(dictionary)?.[0];
  return code && new Intl.DisplayNames('en', { type: 'language' }).of(code.replace('_', '-'));
}

/** The part of spelling that is loaded on first use. */
export class Spelling {
  private readonly checker: Checker;

  constructor(private readonly workbench: Workbench) {
    const checker = (this.checker = new Checker(workbench));
    providersOf(workbench).add(spellingFixes(workbench, checker));
    workbench.documents.viewFeatures.add(({ document }) =>
      computed(() => isChecked(workbench, document)).value ? spellingMarks(workbench, checker, document) : [],
    );
    const offerCorrection = () => {
      const view = workbench.documents.activeView.peek();
      const word = view && markedWordAtCaret(view.state);
      return word ? [commandItem('Edit.QuickFix', `Correct “${word}”…`)] : [];
    };
    workbench.menus.add('context/editor', offerCorrection, { group: 'spelling' });
  }

  /** Goes round the end of the text, and gives up when the user moves on. */
  async goToNext(view: LiveView): Promise<void> {
    const { doc, selection } = view.state;
    const start = selection.main.to;
    const searched = Math.min(doc.length, MAX_SEARCHED);
    for (let done = 0; done < searched;) {
      const from = (start + done) % doc.length;
      const to = Math.min(from + SLICE_CHARS + SLICE_OVERLAP, doc.length);
      const found = await this.checker.check(view.document, { from, to });
      if (!found || !view.state.selection.eq(selection) || !view.document.views.peek().includes(view)) return;
      const [word] = found.misspelled;
      if (word) return jumpTo(view, word.from, word.to);
      done += Math.min(SLICE_CHARS, to - from);
      await pause(0);
    }
    const where = searched < doc.length ? ` in the next ${MAX_SEARCHED / 2 ** 20} MB` : '';
    this.workbench.interaction.status(`No misspelled word was found${where}.`);
  }

  async chooseDictionary(): Promise<void> {
    const { interaction, peer, settings } = this.workbench;
    const inUse = chosenDictionaries(this.workbench);
    const items = [...new Set([...inUse, ...(await peer.client(spellingService).dictionaries())])].map((name) => ({
      label: name,
      description: languageOf(name),
      ...(inUse.includes(name) ? { icon: 'check', hint: 'in use' } : { icon: 'blank' }),
    }));
    const placeholder = 'Choose a dictionary to switch it on or off';
    const chosen = (await interaction.pick({ title: 'Dictionaries', placeholder, items, matchDescription: true }))
      ?.label;
    if (!chosen) return;
    const names = inUse.includes(chosen) ? inUse.filter((name) => name !== chosen) : [...inUse, chosen];
    await settings.set(spellingSettings.dictionaries, names.join(', '));
  }
}
