import { addNew } from '../../core/keys/collections.js'

/** Reads `values` to the end, and gives the Set of their keys. */
export function keySet<T>(
  name: string,
  values: Iterable<T>,
  key: (value: T) => unknown,
): Set<unknown> {
  const keys = new Set<unknown>()
  for (const value of values) addNew(name, keys, key(value))
  return keys
}
