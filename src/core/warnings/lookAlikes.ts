// Object keys that look the same but are kept apart.
import { ALLOWANCE, type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'
import { hasContent, sameKey } from '../equality/equality.js'

/** A key is compared with at most this many others. */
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
  const own = Object.getOwnPropertyDescriptor(a, name)
  const other = Object.getOwnPropertyDescriptor(b, name)
  return (
    !!own &&
    !!other &&
    !own.get &&
    !other.get &&
    !isLong(own.value) &&
    sameKey('', own.value, other.value)
  )
}

/** Whether a class shows signs of a `#private` field: it has a getter, or the two print differently. */
function mayDifferInPrivate(a: object, b: object): boolean {
  const parentOf = Object.getPrototypeOf
  for (let type = parentOf(a); type && parentOf(type); type = parentOf(type)) {
    const members = Object.getOwnPropertyDescriptors(type)
    const print = (each: object): string =>
      JSON.stringify(
        [members.toString, members.toJSON].map((member) =>
          (member as PropertyDescriptor)?.value.call(each),
        ),
      )
    if (Object.values(members).some(({ get }) => get) || print(a) !== print(b)) return true
  }
  return false
}

function objectsLookAlike(a: unknown, b: unknown): boolean {
  if (!goesByIdentity(a) || !goesByIdentity(b) || a === b) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || isLong(a)) return false
  const primitive: unknown = a.valueOf?.() ?? a
  if (Object(primitive) !== primitive) return Object.is(primitive, b.valueOf())
  // `Object.keys` is much quicker than `Reflect.ownKeys`, and its first name settles most pairs.
  const [first] = Object.keys(a)
  if (first === undefined || !hasSameValue(a, b, first)) return false
  const names = Reflect.ownKeys(a)
  return (
    names.every((name) => hasSameValue(a, b, name)) &&
    names.length === Reflect.ownKeys(b).length &&
    !mayDifferInPrivate(a, b)
  )
}

/** The object that alone keeps two keys apart, although it looks like its counterpart. */
function culpritOf(key: unknown, other: unknown): object | false | undefined {
  if (!Array.isArray(key) || !Array.isArray(other))
    return objectsLookAlike(key, other) && (key as object)
  return (
    key.length === other.length &&
    key.every((part, at) => sameKey('', part, other[at]) || objectsLookAlike(part, other[at])) &&
    key.find((part, at) => !sameKey('', part, other[at]))
  )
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

/**
 * Each size of a collection has allowances of its own. So when many groups grow side by side, the
 * first is still watched until it is large.
 */
const allowancesBySize: Allowances[] = []

/** Whether to compare a new key with the `size` keys of its collection. */
function shouldWatch(name: string, key: unknown, size: number): boolean {
  if (typeof key !== 'object' || !size || size >= MOST_WATCHED) return false
  const allowances = (allowancesBySize[size] ??= {})
  // Asking for nothing first spares the look at the key once the allowance is empty.
  return (
    maySpend(allowances, name, 0) &&
    holdsObject(key) &&
    maySpend(allowances, name, (size * ALLOWANCE) / MOST_WATCHED)
  )
}

/** Call it before `key` is added to a collection. */
export function watchNewKey(
  name: string,
  collection: Map<unknown, unknown> | Set<unknown>,
  key: unknown,
): void {
  if (shouldWatch(name, key, collection.size) && !collection.has(key))
    warnOfLookAlike(name, key, collection.keys())
}

/** Call it before a group with `keys` is added to `groups`. */
export function watchNewGroup(name: string, groups: { keys: unknown[] }[], keys: unknown[]): void {
  if (shouldWatch(name, keys, groups.length))
    warnOfLookAlike(
      name,
      keys,
      groups.map((group) => group.keys),
    )
}
