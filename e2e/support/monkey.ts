import { cancelUntilFinished, startIfEnabled } from './commands';
import { randomNumbers } from './random';

const BUTTONS = ['left', 'middle', 'right'];
const CONTROLS = 'button, [role], .cm-gutter, .tab-close';

/** Runs in the page. A point in a control, or else anywhere, with the name of what is there; null in a text or field. */
function aim({ controls, choice, across, down }) {
  const visible = [...document.querySelectorAll(controls)].filter((one) => one.checkVisibility());
  const { left, top, width, height } = (
    visible[Math.floor(choice * visible.length)] ?? document.body
  ).getBoundingClientRect();
  const [x, y] = [Math.floor(left + across * width), Math.floor(top + down * height)];
  const target = document.elementFromPoint(x, y);
  if (!target || target.matches(':read-write, select') || target.closest('.cm-content')) return null;
  const control = target.closest(controls) ?? target;
  // A worded button's title may only be its shortcut.
  const words = control.matches('button') ? control.textContent.trim() : '';
  const name = control.ariaLabel || words || control.title || control.textContent.slice(0, 40) || control.className;
  return { x, y, name, isInPopup: target.closest('dialog, [role=menu]') !== null };
}

/** Does at random what should change no text, and the same again for the same seed. */
export class Monkey {
  /** What it has done, for the report of a failure. */
  readonly trail: string[] = [];
  private readonly below;

  constructor(
    private readonly editor,
    seed: number,
    /** Tells, by its name, a control whose job is to edit. */
    private readonly edits: (name: string) => boolean,
  ) {
    this.below = randomNumbers(seed);
  }

  random() {
    return this.below(1000) / 1000;
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  shuffled(items) {
    const keyed = items.map((item) => [this.random(), item]);
    return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
  }

  /** Answers whether the command was enabled. */
  async command(id: string) {
    this.trail.push(id);
    const started = await startIfEnabled(this.editor, id);
    await cancelUntilFinished(this.editor);
    return started;
  }

  /** A second click follows, which may meet a menu or dialog that the first has opened. */
  async click() {
    await this.clickOnce();
    await this.clickOnce();
    await cancelUntilFinished(this.editor);
  }

  async dragTab() {
    const { page, tabs } = this.editor;
    const [from, to] = [this.pick(await tabs.all()), this.pick(await page.locator('.tab-strip, .text-editor').all())];
    if (!from || !to) return;
    this.trail.push(`drag ${await from.textContent()}`);
    await from.dragTo(to, { force: true });
  }

  private async clickOnce() {
    const { page } = this.editor;
    const [choice, across, down] = [this.random(), this.random(), this.random()];
    const [button, clickCount] = [this.pick(BUTTONS), this.pick([1, 1, 1, 2])];
    const place = await page.evaluate(aim, { controls: CONTROLS, choice, across, down });
    // What menus and dialogs offer is run as commands, or is an answer that the user means.
    if (!place || (button === 'left' && (place.isInPopup || this.edits(place.name)))) return;
    this.trail.push(`${button} ×${clickCount} on ${place.name}`);
    await page.mouse.click(place.x, place.y, { button, clickCount });
  }
}
