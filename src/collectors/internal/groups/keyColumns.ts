import { checkNotData } from '../../../core/checks/calls.js'
import { fail } from '../../../core/checks/fail.js'
import { checkSyncFunction } from '../../../core/checks/functions.js'
import { checkRecord } from '../../../core/checks/values.js'
import { namesOf } from '../containers/record.js'
import { keysNamed } from './columnNames.js'

/** The key columns of `aggregateBy`, in whatever form they were given. */
export interface KeyColumns {
  names: PropertyKey[]
  parts: ((value: unknown) => unknown)[]
}

export const isName = (keys: unknown): keys is string | number =>
  typeof keys === 'string' || typeof keys === 'number'

/** Checks the `keys` of `aggregateBy`: a name, a list of names or a record of functions. */
export function keyColumnsOf(given: unknown, aggregateNames: PropertyKey[]): KeyColumns {
  const list = isName(given) ? [given] : given
  const keys = Array.isArray(list) ? keysNamed(list) : (list as ReturnType<typeof keysNamed>)
  // An iterable of the user's own class would pass for a record.
  checkNotData('aggregateBy', keys)
  checkRecord('aggregateBy', 'keys', keys)
  const names = namesOf(keys)
  const shared = names.find((name) => aggregateNames.includes(name))
  if (shared !== undefined)
    fail('aggregateBy', 'name', 'a name must not be both a key and an aggregate', shared)
  const parts = names.map((name) => keys[name])
  parts.forEach((part, at) => checkSyncFunction('aggregateBy', `key ${String(names[at])}`, part))
  return { names, parts }
}
