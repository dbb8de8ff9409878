// The warning for object keys that look the same but are kept apart. Use it only behind `EXPLAINS`.
import { harmlessly, warn } from '../checks/warn.js'
import { hasContent, sameKey } from './equality.js'

/** Only this many keys of a collection are looked at, which bounds the work. */
export const MOST_WATCHED = 32

const goesByIdentity = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !hasContent(value)

/** Whether a key is, or is an array that holds, an object that compares by identity. */
export const holdsObject = (key: unknown): boolean =>
  Array.isArray(key) ? key.some(goesByIdentity) : goesByIdentity(key)

/** A long array or typed array would take too long to compare. */
const isLong = (value: unknown): boolean => typeof value === 'object' && Object(value).length > 100

/** Getters are not called, so a property with one counts as different. */
function hasSameValue(a: object, b: object, name: PropertyKey): boolean {
  const [own, other] = [a, b].map((each) => Object.getOwnPropertyDescriptor(each, name))
  return (
    !!own &&
    !!other &&
    !own.get &&
    !other.get &&
    !isLong(own.value) &&
    sameKey('', own.value, other.value)
  )
}

function objectsLookAlike(a: unknown, b: unknown): boolean {
  if (!goesByIdentity(a) || !goesByIdentity(b) || a === b) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || isLong(a)) return false
  const primitive: unknown = a.valueOf?.() ?? a
  if (Object(primitive) !== primitive) return Object.is(primitive, b.valueOf())
  const names = Reflect.ownKeys(a)
  return (
    names.every((name) => hasSameValue(a, b, name)) &&
    names.length === Reflect.ownKeys(b).length &&
    Object.keys(a).length > 0
  )
}

/** The object that alone keeps two keys apart, although it looks like its counterpart. */
function culpritOf(key: unknown, other: unknown): object | undefined {
  const [parts, others] = [key, other].map((each) => (Array.isArray(each) ? each : [each]))
  const isAlike =
    Array.isArray(key) === Array.isArray(other) &&
    parts.length === others.length &&
    parts.every((part, at) => sameKey('', part, others[at]) || objectsLookAlike(part, others[at]))
  return isAlike ? parts.find((part, at) => !sameKey('', part, others[at])) : undefined
}

/** Warns if `key` looks like one of the first few `others`. */
export function warnOfLookAlike(name: string, key: unknown, others: Iterable<unknown>): void {
  harmlessly(() => {
    let count = 0
    for (const other of others) {
      const culprit = culpritOf(key, other)
      if (culprit) {
        const kind = culprit.constructor?.name ?? 'Object'
        const shown = kind === 'Object' ? `{ ${Object.keys(culprit).join(', ')} }` : kind
        warn(
          name,
          `two keys look the same (${shown}) but are kept apart, because objects compare by identity. Use an array or a primitive as the key.`,
        )
      }
      if (culprit || ++count === MOST_WATCHED) return
    }
  })
}

/** Call it before `key` is added to a collection. */
export function watchNewKey(
  name: string,
  collection: Map<unknown, unknown> | Set<unknown>,
  key: unknown,
): void {
  if (
    typeof key === 'object' &&
    collection.size < MOST_WATCHED &&
    holdsObject(key) &&
    !collection.has(key)
  )
    warnOfLookAlike(name, key, collection.keys())
}

/** `sameKey` for neighbours, with a look at the first few pairs that differ. */
export function watchedEquality(name: string): (a: unknown, b: unknown) => boolean {
  let looks = 0
  return (a, b) => {
    if (sameKey(name, a, b)) return true
    if (typeof a === 'object' && looks++ < MOST_WATCHED && holdsObject(a))
      warnOfLookAlike(name, a, [b])
    return false
  }
}
