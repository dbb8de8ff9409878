import { checkNotData } from '../../../core/arguments/calls.js'
import { fail } from '../../../core/checks/fail.js'
import { checkSyncFunction } from '../../../core/checks/functions.js'
import { checkRecord } from '../../../core/checks/values.js'
import { namesOf } from '../containers/record.js'
import { keysNamed, wayToRecord } from './columnNames.js'

/** The key columns of `aggregateBy`, in whatever form they were given. */
export interface KeyColumns {
  names: PropertyKey[]
  parts: ((value: unknown) => unknown)[]
}

const isName = (keys: unknown): keys is string | number =>
  typeof keys === 'string' || typeof keys === 'number'

/** The distinct names of a list. A record would move those that look like integers to the front. */
const inListOrder = (list: PropertyKey[]): PropertyKey[] => [
  ...new Set(list.map((name) => (typeof name === 'number' ? `${name}` : name))),
]

/** Checks the `keys` of `aggregateBy`: a name, a list of names or a record of functions. */
export function keyColumnsOf(
  given: unknown,
  aggregateNames: PropertyKey[],
  name = 'aggregateBy',
): KeyColumns {
  const list = isName(given) ? [given] : given
  const keys = Array.isArray(list) ? keysNamed(name, list) : (list as ReturnType<typeof keysNamed>)
  // An iterable of the user's own class would pass for a record.
  checkNotData(name, keys)
  checkRecord(name, 'keys', keys, undefined, wayToRecord(keys, '{ key: f }'))
  const names = Array.isArray(list) ? inListOrder(list) : namesOf(keys)
  const shared = names.find((column) => aggregateNames.includes(column))
  if (shared !== undefined)
    fail(name, 'name', 'a name must not be both a key and an aggregate', shared)
  const parts = names.map((column) => keys[column])
  parts.forEach((part, at) => checkSyncFunction(name, `key ${String(names[at])}`, part))
  return { names, parts }
}
