import { hasMethod } from '../../../core/checks/kinds.js'
import { fail } from '../../../core/checks/fail.js'
import { put } from '../../../core/keys/collections.js'
import { hasContent } from '../../../core/keys/equality.js'
import { storedKey, type Trie } from '../../../core/keys/trie.js'

/**
 * Checks the map from a user's factory, and brings the keys that it holds under the key equality.
 * The result gives the very key under which the map holds, or is to hold, an entry: a proxy, such as
 * Vue's, looks a key up by identity before it asks the map behind it.
 */
export function adoptMap<K, V>(name: string, map: Map<K, V>): (key: K) => K {
  if (!['get', 'has', 'set', 'entries'].every((method) => hasMethod(map, method))) {
    fail(name, 'factory', 'factory must return a Map', map)
  }
  const trie: Trie = new Map()
  const keyFor = (key: K): K => storedKey(name, trie, key)
  for (const [key, value] of [...map.entries()])
    if (hasContent(key)) put(name, map, keyFor(key), value)
  return keyFor
}
