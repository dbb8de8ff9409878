import { checkIterable } from '../checks/iterables.js'

/**
 * An operator or collector of ours. `$fold` is a collector's fold, or `null` on an operator. Like
 * every `$` key it is a string, not a symbol, so the ESM and CJS builds understand each other.
 */
export interface Tagged<T = unknown, R = unknown> {
  (source: Iterable<T>): R
  $fold?: object | null
}

/** Gives `apply` its source check and its tag. */
export function tagged<T, R>(
  name: string,
  fold: object | null,
  apply: (source: Iterable<T>) => R,
): (source: Iterable<T>) => R {
  const checked = (source: Iterable<T>): R => {
    checkIterable(name, 'source', source)
    return apply(source)
  }
  checked.$fold = fold
  return checked
}
