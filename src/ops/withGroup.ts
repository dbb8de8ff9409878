import { checkCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { downstreamOf, stepUnlessDone } from '../core/fold/downstream.js'
import { put } from '../core/keys/collections.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Collector, Input, Operator, Output } from '../core/types.js'

/**
 * Pairs each element with the result of its whole group, in source order, as SQL's
 * `OVER (PARTITION BY …)` does. A group's members share one result. It holds all elements.
 *
 * @param downstream The collector that is run on each group, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords group total on each row, broadcast, attach group result, transform
 * @example
 * pipe([1, 2, 3], withGroup((n) => n % 2, summing()), toArray()) // => [[1, 4], [2, 2], [3, 4]]
 */
export function withGroup<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => unknown) | Late<NameOf<T>, Z>,
): Operator<Input<T, W>, [T, T[]]>
export function withGroup<T, R, _ = unknown, Z extends number = 0>(
  key: ((value: Output<T, _>) => unknown) | Late<NameOf<T>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Operator<T, [T, R]>
export function withGroup<T, R, Z extends number = 0>(
  key: ((value: T) => unknown) | Late<NameOf<T>, Z>,
  downstream: Collector<T, R>,
): Operator<T, [T, R]>
export function withGroup<T, R>(key: Picker<T>, downstream?: Collector<T, R>): Operator<T, [T, R]> {
  checkCall('withGroup', arguments, 2)
  const keyOf = pickerOf('withGroup', 'key', key, checkSyncFunction)
  const fold = downstreamOf('withGroup', downstream)
  const step = stepUnlessDone(fold)
  type Group = { state: object; result?: R }
  return zeroOrMore('withGroup', (_, emitAll, scope) => {
    const groups = new Map<unknown, Group>()
    const members: [T, Group][] = []
    return {
      step(value) {
        const id = keyOf(value)
        const group = groups.get(id) ?? put('withGroup', groups, id, { state: fold.init(scope) })
        step(value, group.state)
        members.push([value, group])
      },
      end() {
        for (const group of groups.values()) group.result = fold.finish(group.state)
        emitAll(members.map(([value, { result }]) => [value, result!]))
      },
    }
  })
}
