import { EXPLAINS } from '../checks/wording.js'
import { hasContent } from '../equality/equality.js'
import { watchNewKey } from '../warnings/lookAlikes.js'
import { follow, removeKey, storedKey, type Trie } from './trie.js'

/**
 * Makes a Map or Set compare keys by content, unless it already does. It gets non-enumerable own
 * methods that replace a key with the stored equal key, and then call the built-in method. So it
 * still equals a plain Map or Set in a test.
 */
export function compareByContent(name: string, collection: object): void {
  const isOwn = (method: string): boolean => ({}).hasOwnProperty.call(collection, method)
  if (isOwn('has')) return
  const map = collection as Map<unknown, unknown>
  const trie: Trie = new Map()
  const find = (key: unknown): unknown => storedKey(name, trie, key, follow)
  const store = (key: unknown): unknown => storedKey(name, trie, key)
  const swaps: Record<string, (key: unknown, argument: (key: unknown) => unknown) => unknown> = {
    get: find,
    has: find,
    set: store,
    add: store,
    delete: (key) => removeKey(name, trie, key),
    clear: () => trie.clear(),
    getOrInsert: store,
    getOrInsertComputed(key, compute) {
      // The key is stored only after `compute` has run, since that may throw.
      if (!map.has(key)) map.set(key, compute(key))
      return find(key)
    },
  }
  for (const [method, swap] of Object.entries(swaps)) {
    // The methods of a proxy such as Vue's call the ones defined here, which would recurse. So the
    // original is taken from the prototype.
    const original = (isOwn(method) ? collection : Object.getPrototypeOf(collection))[method]
    if (!original) continue
    Object.defineProperty(collection, method, {
      // A proxy must return a read-only property unchanged, and Vue's returns a wrapper.
      writable: true,
      value(key: unknown, argument: never) {
        return original.call(this ?? collection, swap(key, argument), argument)
      },
    })
  }
}

/**
 * `map.set` with keys compared by content. It returns the value. Reading needs no such helper: a
 * Map that holds no content key gives the right answer to every lookup as it is.
 */
export function put<K, V>(name: string, map: Map<K, V>, key: K, value: V): V {
  if (EXPLAINS) watchNewKey(name, map, key)
  if (hasContent(key)) compareByContent(name, map)
  map.set(key, value)
  return value
}

/** `set.add` with keys compared by content. */
export function include<K>(name: string, set: Set<K>, key: K): void {
  if (EXPLAINS) watchNewKey(name, set, key)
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
  // The built-in `set` goes by identity, so it finds an array key even if the user has changed it
  // since.
  states.forEach((state, key) => Map.prototype.set.call(states, key, finish(state)))
  return states as Map<K, unknown> as Map<K, R>
}
