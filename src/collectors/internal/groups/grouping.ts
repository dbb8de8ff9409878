import { stepUnlessDone } from '../../../core/fold/downstream.js'
import type { Downstream, Fold } from '../../../core/fold/fold.js'
import { finishGroups, put } from '../../../core/keys/collections.js'
import type { Scope } from '../../../core/sequence/scope.js'

/** The state of a grouping: one state of the downstream for each key. */
export interface Groups<K> {
  states: Map<K, object>
  scope: Scope | undefined
}

/** All of a grouping's fold except `step`, which the caller writes with these two functions. */
export interface Grouper<T, K, R> extends Omit<Fold<T, Groups<K>, Map<K, R>>, 'step'> {
  /** The state of a key's group, which is opened if it is new. */
  stateOf: (groups: Groups<K>, key: K) => object
  /** Gives an element to a group's state. */
  stepGroup: (value: T, state: object) => undefined
}

/** Runs `downstream` once for each key, with one state for each group and one `step` for all. */
export function grouper<T, K, R>(name: string, downstream: Downstream<T, R>): Grouper<T, K, R> {
  const { init, finish, combine, regroups } = downstream
  const stateOf = (groups: Groups<K>, key: K): object =>
    groups.states.get(key) ?? put(name, groups.states, key, init(groups.scope))
  return {
    stateOf,
    stepGroup: stepUnlessDone(downstream),
    init: (scope) => ({ states: new Map(), scope }),
    combine:
      combine &&
      ((into, from) => from.states.forEach((state, key) => combine(stateOf(into, key), state))),
    regroups,
    nested: [downstream],
    finish: ({ states }) => finishGroups(states, finish),
  }
}

/** The fold that groups by `key`. */
export function grouping<T, K, R>(
  name: string,
  key: (value: T) => K,
  downstream: Downstream<T, R>,
): Fold<T, Groups<K>, Map<K, R>> {
  const fold = grouper<T, K, R>(name, downstream)
  const { stateOf, stepGroup } = fold
  // `step` is added in place, because copying the fold takes as long as grouping twenty rows.
  return Object.assign(fold, {
    step: (value: T, groups: Groups<K>) => stepGroup(value, stateOf(groups, key(value))),
  })
}
