import type { Fold } from '../../../core/fold/fold.js'
import { identity } from '../../../core/fold/identity.js'
import { addNew } from '../../../core/keys/collections.js'

/** Gathers the distinct elements in a Set. */
export const setFold = <T>(name: string): Fold<T, Set<T>, Set<T>> => ({
  init: () => new Set(),
  step: (value, set) => void addNew(name, set, value),
  combine: (into, from) => from.forEach((value) => addNew(name, into, value)),
  finish: identity,
})
