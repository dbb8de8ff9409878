// Ways to match a key against those of another source. In development they warn of a near miss.
import { EXPLAINS } from '../checks/wording.js'
import { addNew } from './collections.js'
import { sameKey } from '../equality/equality.js'
import { watchedSameKey, watchMiss } from '../warnings/misses.js'

/** `map.get`, for a Map that holds no `undefined`. */
export function lookUp<V>(map: Map<unknown, V>, key: unknown, name: string): V | undefined {
  const value = map.get(key)
  if (EXPLAINS && value === undefined) watchMiss(name, map, key)
  return value
}

/** `set.has`. */
export function hasKey(set: Set<unknown>, key: unknown, name: string): boolean {
  const has = set.has(key)
  if (EXPLAINS && !has) watchMiss(name, set, key)
  return has
}

/** `addNew`, for a Set that already holds the keys of another source. */
export function addUnmatched(name: string, set: Set<unknown>, key: unknown): boolean {
  const isNew = addNew(name, set, key)
  if (EXPLAINS && isNew) watchMiss(name, set, key)
  return isNew
}

/** `sameKey`. */
export const keysMatch = (name: string, a: unknown, b: unknown): boolean =>
  EXPLAINS ? watchedSameKey(name, a, b) : sameKey(name, a, b)
