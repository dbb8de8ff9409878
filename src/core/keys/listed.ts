// A list of keys that the user gives, as to `groupingOver`, `aggregateFor` or a level of `pivotTable`.
import { EXPLAINS } from '../checks/wording.js'
import { watchMiss } from '../warnings/misses.js'
import { put } from './collections.js'

/** A Map with each distinct key, in order. `valueAt` gets the key's place. */
export function mapOfListed<K, V>(
  name: string,
  keys: Iterable<K>,
  valueAt: (place: number) => V,
): Map<K, V> {
  const map = new Map<K, V>()
  for (const key of keys) if (!map.has(key)) put(name, map, key, valueAt(map.size))
  return map
}

/** `map.get`, for such a Map. */
export function lookUpListed<V>(map: Map<unknown, V>, key: unknown, name: string): V | undefined {
  const value = map.get(key)
  if (EXPLAINS && value === undefined) watchMiss(name, map, key, true)
  return value
}

/** `put`, for a key that such a Map lacks. */
export function putUnlisted<K, V>(name: string, map: Map<K, V>, key: K, value: V): V {
  if (EXPLAINS) watchMiss(name, map, key, true)
  return put(name, map, key, value)
}
