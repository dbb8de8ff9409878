import type { Eq } from 'fp-ts/Eq'
import type { Monoid } from 'fp-ts/Monoid'
import { reduction } from '../collectors/internal/folds/reduction.js'
import { mapped } from '../collectors/mapping.js'
import { sequenceEqual } from '../collectors/sequenceEqual.js'
import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkFunction, checkPredicate } from '../core/checks/functions.js'
import type { Collector } from '../core/types.js'
import { concat } from '../ops/concat.js'

function concatenating<M>(name: string, monoid: Monoid<M>): Collector<M, M> {
  checkFunction(name, 'monoid.concat', monoid?.concat)
  return reduction(name, (a, b) => monoid.concat(a, b), monoid.empty)
}

/**
 * Concatenates the elements with a Monoid. It has `combine`.
 *
 * @keywords monoid sum, mconcat
 * @example
 * pipe([1, 2, 3], concatAll(N.MonoidSum)) // => 6
 */
export function concatAll<M>(monoid: Monoid<M>): Collector<M, M> {
  checkNoSurplus('concatAll', arguments, 1)
  return concatenating('concatAll', monoid)
}

/**
 * Maps the elements into a Monoid, and concatenates them. It has `combine`.
 *
 * @keywords map and concat, monoid fold
 * @example
 * pipe(['a', 'bc'], foldMap(N.MonoidSum)((word) => word.length)) // => 3
 */
export function foldMap<M>(monoid: Monoid<M>): <A>(f: (value: A) => M) => Collector<A, M> {
  checkNoSurplus('foldMap', arguments, 1)
  const all = concatenating('foldMap', monoid)
  return (f) => mapped('foldMap', f, all)
}

/**
 * The Monoid of lazy concatenation.
 *
 * @keywords concatenation monoid, monoid of iterables
 * @example
 * pipe([[1], [2, 3]], concatAll(getMonoid<number>()), toArray()) // => [1, 2, 3]
 */
export function getMonoid<A = never>(): Monoid<Iterable<A>> {
  return { empty: [], concat: (a, b) => concat<A, [A]>(b)(a) }
}

/**
 * Equality of iterables, element by element. It stops at the first difference.
 *
 * @keywords equality of iterables, eq instance
 * @example
 * getEq(N.Eq).equals(range(2), [0, 1]) // => true
 */
export function getEq<A>(eq: Eq<A>): Eq<Iterable<A>> {
  checkNoSurplus('getEq', arguments, 1)
  checkPredicate('getEq', 'eq.equals', eq?.equals)
  return { equals: (a, b) => a === b || sequenceEqual<A>(b, (x, y) => eq.equals(x, y))(a) }
}
