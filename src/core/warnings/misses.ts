// A key that matches nothing, although it nearly does.
import { tagOf } from '../checks/kinds.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'
import { hasContent, sameKey } from '../equality/equality.js'
import { holdsObject, warnOfLookAlike } from './lookAlikes.js'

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

/** The kinds of two keys, if one is, or holds, a Date, an array or a Temporal value, and the other has another kind. */
function clashOf(listed: unknown, key: unknown): [string, string] | undefined {
  if (Array.isArray(listed) && Array.isArray(key))
    return listed.map((part, at) => clashOf(part, key[at])).find(Boolean)
  if (listed == null || key == null || ![listed, key].some(hasContent)) return undefined
  return tagOf(listed) === tagOf(key) ? undefined : [tagOf(listed), tagOf(key)]
}

function warnOfKinds(name: string, index: Index, key: unknown): void {
  const [first, second] = index.keys()
  const clash = clashOf(first, key)
  // A list may start with a key of another kind, such as 'none' before its Dates.
  if (clash && (second == null || clashOf(second, key)))
    warn(
      name,
      `a listed key is of the type ${clash[0]}, and an element's key of the type ${clash[1]}, so they never match. Convert one side.`,
    )
}

const allowances: Allowances = {}

function checkMiss(name: string, index: Index, key: unknown, isListed: boolean): void {
  const [first, second] = index.keys()
  const model = first ?? second
  // A miss between primitives of two types is the likeliest mistake. Any other costs more.
  if (typeof key === 'object' || typeof key === typeof model) maySpend(allowances, name, 15)
  harmlessly(() => {
    if (holdsObject(key)) warnOfLookAlike(name, key, index.keys())
    const twins = Array.isArray(key) ? [convertedLike(key, model)] : twinsOf(key)
    const twin = twins.find((each) => index.has(each) && !sameKey('', each, key))
    if (twin !== undefined) warnOfTypes(name, key, twin)
    if (isListed) warnOfKinds(name, index, key)
  })
}

/** Call it when a lookup has not found `key` in `index`. `isListed` says that the user listed those keys. */
export function watchMiss(name: string, index: Index, key: unknown, isListed = false): void {
  if (key != null && maySpend(allowances, name, 1)) checkMiss(name, index, key, isListed)
}

function checkMismatch(name: string, a: unknown, b: unknown): void {
  harmlessly(() => {
    if (holdsObject(a)) warnOfLookAlike(name, a, [b])
    if (sameKey('', convertedLike(a, b), b)) warnOfTypes(name, a, b)
  })
}

/** `sameKey`, with a look at the first pairs that differ. */
export function watchedSameKey(name: string, a: unknown, b: unknown): boolean {
  if (sameKey(name, a, b)) return true
  const isObject = typeof a === 'object'
  if ((isObject || typeof a !== typeof b) && maySpend(allowances, name, isObject ? 8 : 1))
    checkMismatch(name, a, b)
  return false
}
