import { computed } from '@preact/signals';
import { useMemo, type Inputs } from 'preact/hooks';

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Reflect.get(a, name) === Reflect.get(b, name));
}

/**
 * Works a value out from signals that change often, such as a view's state, and draws the component again only when the
 * value differs. By default, objects are the same if their properties are.
 */
export function useSteady<T>(compute: () => T, inputs: Inputs, isSame: (a: T, b: T) => boolean = isAlike): T {
  return useMemo(() => {
    let last: { value: T } | undefined;
    return computed(() => {
      const value = compute();
      if (!last || !isSame(last.value, value)) last = { value };
      return last.value;
    });
  }, inputs).value;
}
