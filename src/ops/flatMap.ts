import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { identity } from '../core/fold/identity.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { InnerIterable, Operator } from '../core/types.js'

function flattening<A, B>(
  name: string,
  f: (value: A, index: number) => Iterable<B>,
): Operator<A, B> {
  return zeroOrMore(name, (_, emitAll) => {
    let index = 0
    return {
      step(value) {
        const inner = f(value, index++)
        checkInner(name, inner)
        return emitAll(inner)
      },
    }
  })
}

/**
 * Replaces each element with the elements of `f(value, index)`, which may be endless. A string from
 * `f` is a `TypeError`: spread it if you want its characters.
 *
 * @param f Gets an element and its index, and gives an iterable of new elements.
 * @keywords expand, explode, one to many, wide to long, unpivot, melt, select many, unnest
 * @example
 * pipe(['a b', 'c'], flatMap((line) => line.split(' ')), toArray()) // => ['a', 'b', 'c']
 */
export function flatMap<A, B>(f: (value: A, index: number) => InnerIterable<B>): Operator<A, B> {
  checkCall('flatMap', arguments, 1)
  checkFunction('flatMap', 'f', f)
  return flattening('flatMap', f)
}

/**
 * Flattens one level. A string as an element is a `TypeError`.
 *
 * @keywords nested arrays, flat list, merge lists, unnest
 * @example
 * pipe([[1, 2], [], [3]], flatten(), toArray()) // => [1, 2, 3]
 */
export function flatten<T>(_addParentheses?: never): Operator<InnerIterable<T>, T> {
  checkNoArgument('flatten', _addParentheses)
  return flattening<InnerIterable<T>, T>('flatten', identity)
}
