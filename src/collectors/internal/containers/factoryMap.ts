import { hasMethod } from '../../../core/checks/kinds.js'
import { fail } from '../../../core/checks/fail.js'
import { put } from '../../../core/keys/collections.js'
import { hasContent } from '../../../core/equality/equality.js'
import { storedKey, type Trie } from '../../../core/keys/trie.js'

/**
 * Checks the map from a user's factory, and makes the keys that it already holds compare by
 * content. It returns a function that gives the exact key object to use for an entry. That is
 * needed because a proxy such as Vue's looks a key up by identity before it asks the map behind it.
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
