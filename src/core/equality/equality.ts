import { describe } from '../checks/describe.js'
import { EXPLAINS } from '../checks/wording.js'

/**
 * The type of a Temporal value, such as `'Temporal.PlainDate'`, and for anything else `''`. Going by
 * the tag needs no global, and so works for the engine's Temporal and for the polyfills.
 */
export function temporalTypeOf(value: unknown): string {
  try {
    const tag = (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag]
    return tag && /^Temporal\.(Plain|Zoned|Instant|Duration|TimeZone$|Calendar$)/.test(tag)
      ? tag
      : ''
  } catch {
    // A proxy may refuse symbols.
    return ''
  }
}

/**
 * Whether a key is an array, a Date or a Temporal value, which compare by content. A Date is known
 * by one of its methods, because `instanceof` would miss one from a frame or another realm.
 */
export const hasContent = (key: unknown): key is object =>
  typeof key === 'object' &&
  (Array.isArray(key) ||
    typeof (key as Partial<Date> | null)?.getUTCDay === 'function' ||
    !!temporalTypeOf(key))

export const isDate = (value: unknown): value is Date =>
  hasContent(value) && !Array.isArray(value) && !temporalTypeOf(value)

/** Allows 100 levels, counted from 0. That bounds the recursion, and ends it for a cyclic key. */
export function checkDepth(name: string, depth: number): void {
  if (depth > 99)
    throw RangeError(EXPLAINS ? `${name}: key is cyclic or too deep` : `${name}: bad key`)
}

/** Whether two values are the same key. It is for values that are not in a Map or Set. */
export function sameKey(name: string, a: unknown, b: unknown, depth = 0): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    checkDepth(name, depth)
    if (a.length !== b.length) return false
    for (let index = 0; index < a.length; index++) {
      if (!sameKey(name, a[index], b[index], depth + 1)) return false
    }
    return true
  }
  if (!hasContent(a)) return a === b || Object.is(a, b)
  if (temporalTypeOf(a)) return temporalTypeOf(a) === temporalTypeOf(b) && `${a}` === `${b}`
  return isDate(a) && isDate(b) && Object.is(+a, +b)
}

/** Spells out a key that has already passed the depth check, for an error message. */
/* @__NO_SIDE_EFFECTS__ */
export function showKey(key: unknown): string {
  if (Array.isArray(key)) return `[${key.map(showKey).join(', ')}]`
  if (isDate(key)) return key.toJSON() ?? String(key)
  return temporalTypeOf(key) ? `${key}` : describe(key)
}
