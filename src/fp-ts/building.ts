import type { Option } from 'fp-ts/Option'
import { checkCall, checkNoSurplus } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { checkString } from '../core/checks/values.js'
import { opaque } from '../core/sequence/opaque.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { InnerIterable, Operator } from '../core/types.js'
import { map } from '../ops/map.js'
import { isSome } from './shapes.js'

/**
 * An iterable of one element.
 *
 * @param value The only element.
 * @keywords singleton, wrap value, pure
 * @example
 * pipe(of(1), toArray()) // => [1]
 */
export function of<A>(value: A): Iterable<A> {
  return [value]
}

/**
 * Grows a lazy sequence from a seed, until `f` gives none.
 *
 * @param f Gets a seed, and gives some `[element, nextSeed]`, or none to end.
 * @keywords grow from seed, anamorphism, generate until none
 * @example
 * pipe(unfold(3, (n) => (n ? O.some([n * n, n - 1]) : O.none)), toArray()) // => [9, 4, 1]
 */
export function unfold<A, B>(seed: B, f: (seed: B) => Option<readonly [A, B]>): Iterable<A> {
  checkNoSurplus('unfold', arguments, 2)
  checkFunction('unfold', 'f', f)
  return opaque({
    *[Symbol.iterator]() {
      for (let next = f(seed); isSome('unfold', next); next = f(next.value[1])) yield next.value[0]
    },
  })
}

/**
 * Starts do-notation with one empty record.
 *
 * @keywords do notation, comprehension
 * @example
 * pipe(Do, bind('n', () => [1, 2]), toArray()) // => [{ n: 1 }, { n: 2 }]
 */
export const Do: Iterable<Record<never, never>> = [{}]

/**
 * Puts each element in a record under `name`.
 *
 * @keywords do notation, name the value
 * @example
 * pipe([1, 2], bindTo('n'), toArray()) // => [{ n: 1 }, { n: 2 }]
 */
export function bindTo<N extends string, A>(name: N): Operator<A, { readonly [K in N]: A }>
export function bindTo(name: string): Operator<unknown, object> {
  checkCall('bindTo', arguments, 1)
  checkString('bindTo', 'name', name)
  return zeroOrOne('bindTo', (next) => (value, state) => next({ [name]: value }, state))
}

/**
 * Adds a field to each record, once for each element of `f(record)`.
 *
 * @param f Gets a record, and gives an iterable of values for the new property.
 * @keywords do notation, comprehension
 * @example
 * pipe([1, 2], bindTo('n'), bind('m', ({ n }) => range(n)), toArray())
 * // => [{ n: 1, m: 0 }, { n: 2, m: 0 }, { n: 2, m: 1 }]
 */
export function bind<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (record: A) => InnerIterable<B>,
): Operator<A, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }>
export function bind(
  name: string,
  f: (record: object) => Iterable<unknown>,
): Operator<object, object> {
  checkCall('bind', arguments, 2)
  checkString('bind', 'name', name)
  checkFunction('bind', 'f', f)
  return zeroOrMore('bind', (_, emitAll) => ({
    step(record) {
      const inner = f(record)
      checkInner('bind', inner)
      return emitAll(map((value) => ({ ...record, [name]: value }))(inner))
    },
  }))
}
