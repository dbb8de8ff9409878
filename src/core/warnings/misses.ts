// The warnings for a key that matches nothing, although it nearly does. Use them only behind
// `EXPLAINS`.
import { canSpend, spend } from './allowance.js'
import { harmlessly, warn } from './warn.js'
import { sameKey } from '../equality/equality.js'
import { holdsObject, MOST_WATCHED, warnOfLookAlike } from './lookAlikes.js'

type Index = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** The values of other types that are written as `key` is: for `'1'`, they are `1` and `1n`. */
function twinsOf(key: unknown): unknown[] {
  if (!['string', 'number', 'bigint', 'boolean'].includes(typeof key)) return []
  const text = `${key}`
  const whole = /^-?\d{1,40}$/.test(text) ? [BigInt(text)] : []
  return [text, +text, text === 'true', ...whole].filter(
    (twin) => typeof twin !== typeof key && `${twin}` === text,
  )
}

/** `key` in the type of `model`, if it has such a twin. Arrays are converted part by part. */
const convertedLike = (key: unknown, model: unknown): unknown =>
  Array.isArray(key) && Array.isArray(model)
    ? key.map((part, at) => convertedLike(part, model[at]))
    : (twinsOf(key).find((twin) => typeof twin === typeof model) ?? key)

const typesOf = (key: unknown): string =>
  Array.isArray(key) ? `[${key.map(typesOf).join(', ')}]` : key === null ? 'null' : typeof key

function warnOfTypes(name: string, key: unknown, twin: unknown): void {
  warn(
    name,
    `two keys differ only in their type (${[key, twin].map(typesOf).sort().join(' and ')}), so they never match. Convert one side, as with Number(id) or String(id).`,
  )
}

/** Call it when a lookup has not found `key` in `index`. */
export function watchMiss(name: string, index: Index, key: unknown): void {
  if (key == null || !canSpend(name)) return
  const [first, second] = index.keys()
  const model = first ?? second
  // A miss between primitives of two types is both likelier to be a mistake and quicker to check.
  spend(name, typeof key !== typeof model && typeof key !== 'object' ? 1 : MOST_WATCHED)
  harmlessly(() => {
    if (holdsObject(key)) warnOfLookAlike(name, key, index.keys())
    const twins = Array.isArray(key) ? [convertedLike(key, model)] : twinsOf(key)
    const twin = twins.find((each) => index.has(each) && !sameKey('', each, key))
    if (twin !== undefined) warnOfTypes(name, key, twin)
  })
}

/** `sameKey`, with a look at the first pairs that differ. */
export function watchedSameKey(name: string, a: unknown, b: unknown): boolean {
  if (sameKey(name, a, b)) return true
  if ((typeof a === 'object' || typeof a !== typeof b) && canSpend(name)) {
    spend(name, typeof a === 'object' ? 8 : 1)
    harmlessly(() => {
      if (holdsObject(a)) warnOfLookAlike(name, a, [b])
      if (sameKey('', convertedLike(a, b), b)) warnOfTypes(name, a, b)
    })
  }
  return false
}
