import { hasMethod } from '../../core/checks/describe.js'
import { fail } from '../../core/checks/fail.js'
import { adopt } from '../../core/keys/collections.js'
import { hasContent } from '../../core/keys/equality.js'
import { KeyIndex } from '../../core/keys/keyIndex.js'

/** The map from a user's factory, while it is being filled. */
export class FactoryMap<K, V> {
  readonly map: Map<K, V>
  /** A proxy, such as Vue's, looks a key up by identity before it asks the map behind it. */
  private readonly keys: KeyIndex

  constructor(name: string, factory: () => Map<K, V>) {
    this.map = factory()
    if (!['get', 'has', 'set', 'entries'].every((method) => hasMethod(this.map, method))) {
      fail(name, 'factory must return a Map', this.map)
    }
    adopt(name, this.map)
    this.keys = new KeyIndex(name)
    for (const [key] of this.map.entries()) this.keyFor(key)
  }

  /** The very key under which the map holds, or is to hold, the entry for `key`. */
  keyFor(key: K): K {
    return hasContent(key) ? (this.keys.intern(key) as K) : key
  }
}
