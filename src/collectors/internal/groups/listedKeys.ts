// A fixed list of keys, as `aggregateFor` and the `fixed` levels of `pivotTable` have.
import { EXPLAINS } from '../../../core/checks/wording.js'
import { put } from '../../../core/keys/collections.js'
import { watchMiss } from '../../../core/warnings/misses.js'

/** The place of each distinct key. */
export function placesOf(name: string, keys: readonly unknown[]): Map<unknown, number> {
  const places = new Map<unknown, number>()
  for (const key of keys) if (!places.has(key)) put(name, places, key, places.size)
  return places
}

/** The place of an element's key, or `undefined` if it is not listed. */
export function placeOf(
  places: Map<unknown, number>,
  key: unknown,
  name: string,
): number | undefined {
  const place = places.get(key)
  if (EXPLAINS && place === undefined) watchMiss(name, places, key, true)
  return place
}
