import { type ContentKey, hasContent } from './equality.js'
import { KeyIndex } from './keyIndex.js'

type Method = (this: object | undefined, key?: unknown, argument?: unknown) => unknown

/**
 * Teaches a Map or Set to compare arrays and Dates by content, unless it knows how. Its methods are
 * shadowed by hidden ones that swap a key for the stored one, so it still equals a plain Map or Set.
 */
function compareByContent(name: string, collection: object): void {
  const isOwn = (method: string): boolean => ({}).hasOwnProperty.call(collection, method)
  if (isOwn('has')) return
  let index = new KeyIndex(name)

  // A proxy, such as Vue's, hands out methods that call those defined here. So take the real ones.
  const originalOf = (method: string): Method =>
    (isOwn(method) ? collection : Object.getPrototypeOf(collection))[method]

  function define(method: string, value: Method): void {
    // A proxy may only wrap what is writable.
    if (method in collection) Object.defineProperty(collection, method, { value, writable: true })
  }

  function swapKey(method: string, swap: (key: ContentKey) => unknown): void {
    const original = originalOf(method)
    define(method, function (key, argument) {
      return original.call(this ?? collection, (hasContent(key) && swap(key)) || key, argument)
    })
  }

  // This one runs for each element of a grouping, so it does without the call of `swap`.
  const get = originalOf('get')
  define('get', function (key) {
    return get.call(this ?? collection, (hasContent(key) && index.find(key)) || key)
  })
  swapKey('has', (key) => index.find(key))
  for (const method of ['set', 'add', 'getOrInsert']) swapKey(method, (key) => index.intern(key))
  swapKey('delete', (key) => index.remove(key))
  const clear = originalOf('clear')
  define('clear', function () {
    index = new KeyIndex(name)
    return clear.call(this ?? collection)
  })
  define('getOrInsertComputed', (key, compute) => {
    // The key is stored only after `compute` has run, since that may throw.
    const map = collection as Map<unknown, unknown>
    if (!map.has(key)) map.set(key, (compute as (key: unknown) => unknown)(key))
    return map.get(key)
  })
}

/**
 * `map.set` under the key equality, returning the value. Reading needs no helper: until it holds an
 * array or a Date, a plain Map or Set gives the right answer to every lookup.
 */
export function put<K, V>(name: string, map: Map<K, V>, key: K, value: V): V {
  if (hasContent(key)) compareByContent(name, map)
  map.set(key, value)
  return value
}

/** `set.add` under the key equality. */
export function include<K>(name: string, set: Set<K>, key: K): void {
  if (hasContent(key)) compareByContent(name, set)
  set.add(key)
}

/** Like `include`, and returns whether the key is new. */
export function addNew<K>(name: string, set: Set<K>, key: K): boolean {
  if (set.has(key)) return false
  include(name, set, key)
  return true
}

/** Replaces each state with its result in the same Map, which saves indexing the keys again. */
export function finishGroups<K, S, R>(states: Map<K, S>, finish: (state: S) => R): Map<K, R> {
  // The built-in `set` finds a key by identity, even one that its owner has changed since.
  states.forEach((state, key) => Map.prototype.set.call(states, key, finish(state)))
  return states as Map<K, unknown> as Map<K, R>
}

/** Brings the keys that a user's Map or Set already holds under the key equality. */
export function adopt(name: string, collection: Map<unknown, unknown> | Set<unknown>): void {
  const entries = [...collection.entries()].filter(([key]) => hasContent(key))
  if (!entries.length) return
  compareByContent(name, collection)
  if ('set' in collection) return entries.forEach(([key, value]) => collection.set(key, value))
  // A proxy, such as Vue's, does not pass on the `add` of a member that it already has.
  const members = [...collection]
  collection.clear()
  for (const member of members) collection.add(member)
}
