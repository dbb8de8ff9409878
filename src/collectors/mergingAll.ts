import { checkCall } from '../core/arguments/calls.js'
import { checkFunction, checkPredicate } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import type { Collector, Input } from '../core/types.js'

/**
 * Merges any two values for which `canMerge(earlier, later)` holds, merged ones included, until no
 * such pair is left. A result takes the place of the earlier value. It takes quadratic time.
 *
 * @keywords merge overlapping, merge sets, union find, consolidate
 * @example
 * pipe(
 *   [{ from: 1, to: 2 }, { from: 5, to: 6 }, { from: 2, to: 5 }],
 *   mergingAll(
 *     (a, b) => a.from <= b.to && b.from <= a.to,
 *     (a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }),
 *   ),
 * ) // => [{ from: 1, to: 6 }]
 */
export function mergingAll<T extends W, W = T>(
  canMerge: (earlier: W, later: W) => unknown,
  merge: (earlier: T, later: T) => T,
): Collector<Input<T, W>, T[]> {
  checkCall('mergingAll', arguments, 2)
  checkPredicate('mergingAll', 'canMerge', canMerge)
  checkFunction('mergingAll', 'merge', merge)
  return folding<T, T[], T[]>('mergingAll', {
    init: () => [],
    step(value, kept) {
      // No two of the others can merge, so only the value that changed needs testing.
      let changed = kept.push(value) - 1
      for (let index = 0; index < kept.length; index++) {
        const earlier = Math.min(index, changed)
        const later = Math.max(index, changed)
        if (earlier === later || !canMerge(kept[earlier], kept[later])) continue
        kept[earlier] = merge(kept[earlier], kept[later])
        kept.splice(later, 1)
        changed = earlier
        index = -1
      }
    },
    finish: identity,
  })
}
