import { checkFunction } from '../../../core/checks/functions.js'
import { folding } from '../../../core/fold/folding.js'
import type { Collector } from '../../../core/types.js'

interface Reduced<T> {
  empty: boolean
  value: T | undefined
}

/** An associative reduction, from an identity if one is given and else from the first element. */
export function reduction<T>(name: string, op: (a: T, b: T) => T): Collector<T, T | undefined>
export function reduction<T>(name: string, op: (a: T, b: T) => T, identity: T): Collector<T, T>
export function reduction<T>(
  name: string,
  op: (a: T, b: T) => T,
  ...identity: T[]
): Collector<T, T | undefined> {
  checkFunction(name, 'op', op)
  const absorb = (reduced: Reduced<T>, value: T, replace: boolean): undefined => {
    reduced.value = replace ? value : op(reduced.value!, value)
    reduced.empty = false
  }
  return folding<T, Reduced<T>, T | undefined>(name, {
    init: () => ({ empty: true, value: identity[0] }),
    step: (value, reduced) => absorb(reduced, value, reduced.empty && !identity.length),
    combine: (into, from) => from.empty || absorb(into, from.value!, into.empty),
    finish: ({ value }) => value,
  })
}
