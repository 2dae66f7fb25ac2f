/** Copying a deeper stack at every directive would take quadratic time. */
const MAX_DEPTH = 200;

/**
 * The branches of an `#if` are alternatives, so a brace that each of them opens or closes counts once. Each starts with
 * the scopes that were open at the `#if`, and the text after them goes on from the first that changed those.
 */
export class Branches<T> {
  /** `stack` is the open scopes of the code, and is changed in place. */
  constructor(
    private readonly stack: T[],
    readonly before: readonly T[] | undefined,
    public after?: readonly T[],
  ) {}

  static startingIn<T>(stack: T[]): Branches<T> {
    return new Branches(stack, stack.length <= MAX_DEPTH ? [...stack] : undefined);
  }

  next(): void {
    const { before, stack } = this;
    if (!before || stack.length > MAX_DEPTH) return;
    if (stack.length === before.length && stack.at(-1) === before.at(-1)) return;
    this.after ??= [...stack];
    stack.splice(0, Infinity, ...before);
  }

  end(): void {
    if (this.after) this.stack.splice(0, Infinity, ...this.after);
  }
}
