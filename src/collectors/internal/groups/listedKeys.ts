// A fixed list of keys, as `aggregateFor` and the `fixed` levels of `pivotTable` have.
import { canSpend } from '../../../core/warnings/allowance.js'
import { tagOf } from '../../../core/checks/kinds.js'
import { harmlessly, warn } from '../../../core/warnings/warn.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { put } from '../../../core/keys/collections.js'
import { hasContent } from '../../../core/equality/equality.js'
import { watchMiss } from '../../../core/warnings/misses.js'

/** The place of each distinct key. */
export function placesOf(name: string, keys: readonly unknown[]): Map<unknown, number> {
  const places = new Map<unknown, number>()
  for (const key of keys) if (!places.has(key)) put(name, places, key, places.size)
  return places
}

/** Warns if one key is, or holds, a Date, an array or a Temporal value, and the other has another kind. */
function warnOfKinds(name: string, listed: unknown, key: unknown): void {
  if (Array.isArray(listed) && Array.isArray(key))
    listed.forEach((part, at) => warnOfKinds(name, part, key[at]))
  else if (
    listed != null &&
    key != null &&
    [listed, key].some(hasContent) &&
    tagOf(listed) !== tagOf(key)
  )
    warn(
      name,
      `a listed key is of the type ${tagOf(listed)}, and an element's key of the type ${tagOf(key)}, so they never match. Convert one side.`,
    )
}

/** The place of an element's key, or `undefined` if it is not listed. */
export function placeOf(
  places: Map<unknown, number>,
  key: unknown,
  name: string,
): number | undefined {
  const place = places.get(key)
  if (EXPLAINS && place === undefined && key != null && canSpend(name)) {
    watchMiss(name, places, key)
    harmlessly(() => warnOfKinds(name, places.keys().next().value, key))
  }
  return place
}
