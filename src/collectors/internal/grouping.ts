import { stepUnlessDone } from '../../core/fold/downstream.js'
import type { Downstream } from '../../core/fold/fold.js'
import { folding } from '../../core/fold/folding.js'
import { put } from '../../core/keys/collections.js'
import type { Scope } from '../../core/sequence/scope.js'
import type { Collector } from '../../core/types.js'

interface Groups<K> {
  states: Map<K, object>
  scope: Scope | undefined
}

/** Runs `downstream` once for each key, with one state a group and one `step` for all. */
export function grouping<T, K, R>(
  name: string,
  key: (value: T) => K,
  downstream: Downstream<T, R>,
  finishMap?: (results: Map<K, R>) => Map<K, R>,
): Collector<T, Map<K, R>> {
  const { init, finish, combine } = downstream
  const step = stepUnlessDone(downstream)
  const stateOf = (groups: Groups<K>, id: K): object =>
    groups.states.get(id) ?? put(name, groups.states, id, init(groups.scope))
  return folding<T, Groups<K>, Map<K, R>>(name, {
    init: (scope) => ({ states: new Map(), scope }),
    step: (value, groups) => step(value, stateOf(groups, key(value))),
    combine:
      combine &&
      ((into, from) => from.states.forEach((state, id) => combine(stateOf(into, id), state))),
    regroups: downstream.regroups,
    finish({ states }) {
      // Each state gives way to its result in the same Map, which saves indexing the keys again.
      // The built-in `set` finds a key by identity, even one that its owner has changed since.
      states.forEach((state, id) => Map.prototype.set.call(states, id, finish(state)))
      const results = states as Map<K, unknown> as Map<K, R>
      return finishMap ? finishMap(results) : results
    },
  })
}
