import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { checkIterable } from '../core/checks/iterables.js'
import { scopedFold } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { keysMatch } from '../core/keys/lookups.js'
import type { Scope } from '../core/sequence/scope.js'
import { scopedReader, type SyncReader } from '../core/sequence/syncReader.js'
import type { Collector } from '../core/types.js'

interface Comparison<B> {
  equal: boolean
  rest: SyncReader<B>
  scope: Scope
}

/**
 * Whether the source and `other` have equal elements in the same order, by `equals` or else by key
 * equality. It stops at the first difference. As a downstream, it reads `other` anew for each
 * group.
 *
 * @keywords equal, compare arrays, same elements, lists equal
 * @example
 * pipe(range(3), sequenceEqual([0, 1, 2])) // => true
 */
export function sequenceEqual<A, B = A>(
  other: Iterable<B>,
  equals?: (value: A, otherValue: B) => unknown,
): Collector<A, boolean> {
  checkNoSurplus('sequenceEqual', arguments, 2)
  checkIterable('sequenceEqual', 'other', other)
  if (equals !== undefined) checkPredicate('sequenceEqual', 'equals', equals)
  const same = equals ?? ((a, b) => keysMatch('sequenceEqual', a, b))
  const fold = scopedFold<A, Comparison<B>, boolean>({
    init: (scope) => ({ equal: true, rest: scopedReader(other, scope), scope }),
    step(value, comparison) {
      const next = comparison.rest.next()
      if (next.done || !same(value, next.value)) comparison.equal = false
    },
    done: ({ equal }) => !equal,
    finish({ equal, rest, scope }) {
      const result = equal && !!rest.next().done
      scope.delete(rest)
      rest.return()
      return result
    },
  })
  return folding('sequenceEqual', fold)
}
