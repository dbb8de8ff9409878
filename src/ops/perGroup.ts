import { grouping, type Groups } from '../collectors/internal/groups/grouping.js'
import { toArray } from '../collectors/toArray.js'
import { checkCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { hasMethod } from '../core/checks/kinds.js'
import { fail } from '../core/checks/fail.js'
import { checkFunction, checkSyncFunction } from '../core/checks/functions.js'
import { flow } from '../core/flow.js'
import { foldOf } from '../core/fold/downstream.js'
import { isOperator, zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator, Output } from '../core/types.js'

/**
 * Applies `operator` to each group on its own, and gives the outputs group after group, in first-seen
 * order: SQL's `PARTITION BY`. With a pipefold operator it holds only the outputs, which must then be
 * finite. Any other function gets its group as an array.
 *
 * @param operator The step to apply to each group, such as `take(3)`.
 * @keywords for each group, within each group, top n per group, partition by, apply to groups, best
 *   per group, top per group
 * @example
 * pipe(['a1', 'b1', 'a2', 'a3'], perGroup((id) => id[0], take(2)), toArray()) // => ['a1', 'a2', 'b1']
 */
export function perGroup<T, B, _ = unknown, Z extends number = 0>(
  key: ((value: Output<T, _>) => unknown) | Late<NameOf<T>, Z>,
  operator: Operator<Output<T, _>, B>,
): Operator<T, B>
export function perGroup<T, B, Z extends number = 0>(
  key: ((value: T) => unknown) | Late<NameOf<T>, Z>,
  operator: Operator<T, B>,
): Operator<T, B>
export function perGroup<T, B>(key: Picker<T>, operator: Operator<T, B>): Operator<T, B> {
  checkCall('perGroup', arguments, 2)
  const keyOf = pickerOf('perGroup', 'key', key, checkSyncFunction)
  checkFunction('perGroup', 'operator', operator)
  const fold = foldOf<T, Iterable<B>>(
    'perGroup',
    isOperator(operator) ? flow(operator, toArray()) : operator,
  )
  const { init, step } = grouping('perGroup', keyOf, fold)
  function* outputsOf({ states }: Groups<unknown>): Generator<B> {
    for (const [id, state] of states) {
      // What has been handed on need not be held as well.
      Map.prototype.delete.call(states, id)
      const outputs = fold.finish(state)
      if (typeof outputs === 'string' || !hasMethod(outputs, Symbol.iterator)) {
        fail(
          'perGroup',
          'operator',
          'operator must give an iterable',
          outputs,
          'for one result a group, use groupingBy',
        )
      }
      for (const output of outputs) yield output
    }
  }
  return zeroOrMore('perGroup', (_, emitAll, scope) => {
    const groups = init(scope)
    return { step: (value) => step(value, groups), end: () => emitAll(outputsOf(groups)) }
  })
}
