import { EXPLAINS } from '../../core/checks/wording.js'
import { addNew } from '../../core/keys/collections.js'
import { watchLookups } from './watchLookups.js'

/** Reads `values` to the end, and gives the Set of their keys. */
export function keySet<T>(
  name: string,
  values: Iterable<T>,
  key: (value: T) => unknown,
): Set<unknown> {
  const keys = new Set<unknown>()
  for (const value of values) addNew(name, keys, key(value))
  if (EXPLAINS) watchLookups(name, keys)
  return keys
}
