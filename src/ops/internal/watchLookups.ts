import { compareByContent } from '../../core/keys/collections.js'
import { holdsObject, MOST_WATCHED, warnOfLookAlike } from '../../core/keys/lookAlikes.js'

type Index = Map<unknown, unknown> | Set<unknown>

/**
 * Makes a join's index warn when a key that it lacks looks like one that it has. Only an index of
 * object keys is changed, so other joins pay nothing for each element. Use it only behind `EXPLAINS`.
 */
export function watchLookups(name: string, index: Index): void {
  if (!holdsObject(index.keys().next().value)) return
  // This gives the index methods of its own, which later keys then leave alone.
  compareByContent(name, index)
  const methods = index as unknown as Record<string, (key: unknown) => unknown>
  let looks = 0
  for (const method of ['get', 'has', 'delete'].filter((each) => each in index)) {
    const lookUp = methods[method]
    methods[method] = (key) => {
      const found = lookUp.call(index, key)
      if ((found ?? false) === false && looks++ < MOST_WATCHED)
        warnOfLookAlike(name, key, index.keys())
      return found
    }
  }
}
