import { checkDepth, hasContent } from './equality.js'

type Trie = Map<unknown, unknown>
type Methods = Record<string, ((key: unknown, value: unknown) => unknown) | undefined>

/**
 * Teaches a Map or Set to compare arrays and Dates by content, unless it knows how. Its methods are
 * shadowed by hidden ones that swap a key for the first equal one, so it still equals a plain Map
 * or Set.
 *
 * Those first keys are the leaves of a trie. The path to an array is its length and then its
 * elements; the path to a Date is its length, `undefined`, and then its time.
 */
function compareByContent(name: string, collection: object): void {
  // eslint-disable-next-line no-prototype-builtins -- a Map or Set always has a prototype
  if (collection.hasOwnProperty('has')) return
  const root: Trie = new Map()
  for (const method of ['get', 'has', 'set', 'add', 'delete', 'clear']) {
    const original = (collection as Methods)[method]
    // A lookup must leave the trie as it is.
    const grow = (node: Trie, edge: unknown, child: unknown): unknown => {
      if (method === 'set' || method === 'add') node.set(edge, child)
      return child
    }
    const firstEqual = (key: unknown, depth: number): unknown => {
      if (!hasContent(key)) return key
      checkDepth(name, depth)
      let node = root
      // Inner keys get paths of their own, so that deleting [1] cannot disturb [[1]].
      let edge: unknown = depth ? `${(key as unknown[]).length}` : (key as unknown[]).length
      for (const part of Array.isArray(key) ? key : [+key]) {
        node = (node.get(edge) ?? grow(node, edge, new Map())) as Trie
        edge = firstEqual(part, depth + 1)
      }
      key = node.get(edge) ?? grow(node, edge, key)
      if (method === 'delete' && !depth) node.delete(edge)
      return key
    }
    if (original) {
      Object.defineProperty(collection, method, {
        // A Proxy, such as a framework's reactive one, may only wrap what is writable.
        writable: true,
        value(key: unknown, value: unknown) {
          if (method === 'clear') root.clear()
          return original.call(collection, firstEqual(key, 0), value)
        },
      })
    }
  }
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

/** `set.add` under the key equality. Returns whether the key is new. */
export function addNew<K>(name: string, set: Set<K>, key: K): boolean {
  if (set.has(key)) return false
  if (hasContent(key)) compareByContent(name, set)
  set.add(key)
  return true
}

/** Brings the keys that a user's Map or Set already holds under the key equality. */
export function adopt(name: string, collection: Map<unknown, unknown> | Set<unknown>): void {
  for (const [key, value] of [...collection.entries()]) {
    if (!hasContent(key)) continue
    compareByContent(name, collection)
    if ('set' in collection) collection.set(key, value)
    else collection.add(key)
  }
}
