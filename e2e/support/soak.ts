import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { KillableEditor, killProcess, type Member } from './killable-editor';
import { randomNumbers } from './random';

export const SAFE_AFTER_MS = 1000;
const AUTO_SAVE_MS = 150;
/** The server finds fault with the digits that follow, which shows that it is at work. */
const FILE_START = 'int first;\r\nint second;\nint third;\r\n0';

/** Taken in turn, because a page or a server that dies four times running is not started again unasked. */
export const VICTIMS = [
  'renderer',
  'language server',
  'main',
  'shell or its command',
  'helper',
  'everything',
  'everything, then again while starting',
] as const;
type Victim = (typeof VICTIMS)[number];

/** One tab, and what was typed into it when. */
interface Sheet {
  title: string;
  text: string;
  typedAt: number[];
}

export class SoakCounts {
  kills: Partial<Record<Victim, number>> = {};
  typed = 0;
  lost = 0;
  oldestLostMs = 0;
  /** Rounds in which auto-save wrote the file. */
  autoSaved = 0;
  /** Processes that outlived what had started them. */
  survivors = 0;
}

/**
 * Types into a file and an untitled tab, beside a language server, a busy terminal and auto-save, and kills a process
 * with SIGKILL at a random moment. After each kill, both texts must be back with everything typed over a second before
 * it, the file must be whole, and whatever the victim had started must end.
 */
export class Soak {
  private readonly random;
  private readonly project: string;
  private readonly file: Sheet = { title: 'soak.c', text: FILE_START.replaceAll('\r', ''), typedAt: [] };
  private readonly untitled: Sheet = { title: 'Untitled 1', text: 'u', typedAt: [] };
  private editor: KillableEditor;
  private lengthSavedByKey = 0;

  constructor(
    private readonly folder: string,
    seed: number,
    private readonly counts: SoakCounts,
    private readonly environment: NodeJS.ProcessEnv = {},
  ) {
    this.random = randomNumbers(seed);
    this.project = join(folder, 'project');
  }

  async run(kills: number, onKill?: () => void): Promise<void> {
    this.writeFiles();
    this.launch('--trust', this.project, join(this.project, this.file.title));
    try {
      await this.openTabs();
      for (let round = 0; round < kills;) {
        const victim = VICTIMS[round % VICTIMS.length];
        const hasKilled = await this.playRound(victim).catch((cause) => {
          throw new Error(`At kill ${round + 1} (${victim}): ${cause.message}`, { cause });
        });
        if (!hasKilled) continue;
        round++;
        this.counts.kills[victim] = (this.counts.kills[victim] ?? 0) + 1;
        onKill?.();
      }
      await this.editor.until('auto-save', () => this.textOnDisk() === this.file.text);
    } finally {
      await this.editor.kill('everything');
      await this.editor.survivors();
    }
  }

  private writeFiles(): void {
    const settings = {
      'files.autoSave': 'afterDelay',
      'files.autoSaveDelay': AUTO_SAVE_MS,
      'terminal.shell': 'bash',
      'terminal.shellArguments': ['--rcfile', join(this.folder, 'bashrc')],
    };
    const files = {
      'user-dir/user/settings.json': JSON.stringify(settings),
      bashrc: "PS1='$ '; unset HISTFILE; alias t=./ticker\n",
      'project/ticker': '#!/bin/sh\nwhile echo tick $$; do sleep 0.3; done\n',
      [`project/${this.file.title}`]: FILE_START,
    };
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text, { mode: name.endsWith('ticker') ? 0o755 : 0o644 });
    }
  }

  private launch(...args: string[]): void {
    this.editor = new KillableEditor(['--user-dir', join(this.folder, 'user-dir'), ...args], this.environment);
  }

  private async openTabs(): Promise<void> {
    await this.settled();
    await this.focus(this.file);
    await this.editor.ask('press', 'End', ['control']);
    await this.editor.ask('press', 'N', ['control']);
    await this.focus(this.untitled);
    await this.editor.ask('press', 'u');
    await Promise.all([delay(SAFE_AFTER_MS), this.startPrograms()]);
  }

  /** False if the victim had ended by itself, as an idle host does. */
  private async playRound(victim: Victim): Promise<boolean> {
    const { editor } = this;
    await this.startPrograms();
    const target = await this.chooseTarget(victim);
    const doomed = target && [...editor.treeOf(target), ...(victim === 'renderer' ? this.programs() : [])];
    if (victim === 'renderer') await editor.ask('evaluate', 'window.doomed = true');
    await this.typeFor(100 + this.random(1800));

    const killedAt = Date.now();
    if (target && !killProcess(target)) return false;
    if (!target) await editor.kill(victim === 'main' ? 'main' : 'everything');
    const ending = [editor.survivors(doomed)];
    this.checkFile();
    if (victim === 'everything, then again while starting') {
      this.launch();
      await this.editor.untilTrue('a page', 'true');
      await delay(this.random(600));
      await this.editor.kill('everything');
      ending.push(this.editor.survivors());
    }
    if (!target) this.launch();

    await this.settled();
    // While the page lives, nothing at all may be lost.
    await this.checkTexts(killedAt, target && victim !== 'renderer' ? -Infinity : SAFE_AFTER_MS);
    const survivors = (await Promise.all(ending)).flat();
    this.counts.survivors += survivors.length;
    if (survivors.length > 0) throw new Error(`These lived on: ${survivors.map(({ name }) => name).join(', ')}`);
    return true;
  }

  /** Undefined when the victim is the editor as a whole. */
  private async chooseTarget(victim: Victim): Promise<number | undefined> {
    const own = await this.editor.until('the processes', () => this.editor.ask('processes'));
    const candidates = {
      renderer: () => own.filter(({ type }) => type === 'Tab'),
      helper: () => own.filter(({ type }) => type !== 'Tab' && type !== 'Browser'),
      'language server': () => this.programs(/^clangd/),
      'shell or its command': () => this.programs(/^(bash|ticker)$/),
    }[victim]?.();
    return candidates && candidates[this.random(candidates.length)].pid;
  }

  private programs(name = /^(clangd.*|bash|ticker)$/): Member[] {
    return this.editor.family().filter((member) => name.test(member.name));
  }

  /** Brings back whichever of the server, the shell and its command the last kill took. */
  private async startPrograms(): Promise<void> {
    const { editor } = this;
    await this.focus(this.file);
    if (this.programs(/^ticker$/).length === 0) {
      const terminal = `document.activeElement.closest('.terminal-page')?.querySelector('.xterm-rows').textContent`;
      const hasShell = this.programs(/^bash$/).length > 0;
      // A terminal that closes later would take the keyboard with it.
      if (!hasShell) await editor.untilTrue('the old terminal to close', `!document.querySelector('.terminal-page')`);
      await editor.ask('press', '`', hasShell ? ['control'] : ['control', 'shift']);
      await editor.untilTrue('a prompt', `${terminal}.trim().endsWith('$')`);
      for (const key of ['t', 'Enter']) await editor.ask('press', key);
      await editor.untilTrue('the command to print', `/tick \\d+\\s*$/.test(${terminal})`);
    }
    await editor.until('the server', () => this.programs(/^clangd/).length > 0);
    await editor.untilTrue(
      "the server's errors",
      `[...document.querySelectorAll('button')].some((button) => /clangd is running/.test(button.title)) &&
        document.querySelector('button .codicon-error')`,
    );
  }

  private settled() {
    return this.editor.untilTrue('the window', `document.body?.hasAttribute('data-settled') && !window.doomed`);
  }

  private async focus({ title }: Sheet): Promise<void> {
    // Or a key meant for the tab before would land in this one.
    await this.editor.until('the keys to arrive', () => this.editor.ask('keysArrived'));
    const text = `[role=tabpanel][aria-label="${title}"] .cm-content`;
    // Two kills in a row while starting look like a file that crashes the start.
    const script = `
      [...document.querySelectorAll('button')].find((button) => button.textContent === 'Open Anyway')?.click();
      [...document.querySelectorAll('[role=tab]')].find((tab) => tab.textContent === '${title}' && !document.activeElement.matches('${text}'))?.click();
      document.activeElement.matches('${text}')`;
    await this.editor.untilTrue(`the tab ${title}`, script);
  }

  private async typeFor(milliseconds: number): Promise<void> {
    const { editor, file, untitled, random } = this;
    let sheet = [file, untitled][random(2)];
    await this.focus(sheet);
    // Saves would hide a journal that lags, so some rounds have no pauses, no Ctrl+S and one tab.
    const saves = random(3) > 0;
    for (const end = Date.now() + milliseconds; Date.now() < end;) {
      if (saves && random(25) === 0) await this.focus((sheet = sheet === file ? untitled : file));
      const key = random(12) === 0 ? '\n' : String(random(10));
      sheet.typedAt[sheet.text.length] = Date.now();
      sheet.text += key;
      this.counts.typed++;
      await editor.ask('press', key === '\n' ? 'Enter' : key);
      if (saves && sheet === file && random(12) === 0) {
        await editor.ask('press', 'S', ['control']);
        this.lengthSavedByKey = file.text.length;
      }
      const pause = saves && random(6) === 0 ? AUTO_SAVE_MS + random(40) : random(100);
      await delay(Math.max(0, Math.min(pause, end - Date.now())));
    }
  }

  private textOnDisk(): string {
    const text = readFileSync(join(this.project, this.file.title), 'utf8');
    const plain = text.replaceAll('\r\n', '\n');
    if (text.startsWith(FILE_START) && this.file.text.startsWith(plain)) return plain;
    throw new Error(`The file is no version of the text: ${JSON.stringify(text.slice(-80))}`);
  }

  private checkFile(): void {
    const { length } = this.textOnDisk();
    // Only what this round typed has a time.
    if (length > this.lengthSavedByKey && this.file.typedAt[length - 1]) this.counts.autoSaved++;
  }

  private async checkTexts(killedAt: number, mayLoseMs: number): Promise<void> {
    for (const sheet of [this.untitled, this.file]) {
      const text = await this.textOf(sheet);
      // Text from an earlier round has no time, and may never be lost.
      const age = text === sheet.text ? 0 : killedAt - (sheet.typedAt[text.length] ?? -Infinity);
      this.counts.lost += Math.max(sheet.text.length - text.length, 0);
      this.counts.oldestLostMs = Math.max(this.counts.oldestLostMs, age);
      if (!sheet.text.startsWith(text) || (text !== sheet.text && age > mayLoseMs)) {
        const [typed, found] = [sheet.text, text].map((one) => JSON.stringify(one.slice(-80)));
        throw new Error(`${sheet.title} ends in ${found}, not ${typed} (${age} ms old)`);
      }
      Object.assign(sheet, { text, typedAt: [] });
    }
  }

  private async textOf(sheet: Sheet): Promise<string> {
    const { editor } = this;
    await this.focus(sheet);
    await editor.ask('clearClipboard');
    for (const key of ['A', 'C']) await editor.ask('press', key, ['control']);
    const text = await editor.until(`the text of ${sheet.title}`, () => editor.ask('readClipboard'));
    await editor.ask('press', 'End', ['control']);
    return text.replaceAll('\r\n', '\n');
  }
}
