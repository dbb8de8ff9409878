import { checkDepth, type ContentKey, isDate, sameKey } from './equality.js'
import { Identities } from './identities.js'

/** Stirs 32 bits into a hash. */
function mix(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, 0x5bd1e995)
  return product ^ (product >>> 15)
}

function mixText(hash: number, text: string): number {
  hash = mix(hash, text.length)
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at))
  return hash
}

const mixInteger = (hash: number, integer: number): number =>
  mix(mix(hash, integer), Math.floor(integer / 2 ** 32))

/**
 * A set of arrays and Dates that compare by content. It is a hash table, so that a key costs one
 * entry whatever its shape. `name` is the function that an error blames.
 */
export class KeyIndex {
  private readonly byHash = new Map<number, ContentKey>()
  /** Holds the few keys whose hash was taken. Its seed is another, so there they part. */
  private overflow: KeyIndex | undefined = undefined

  /** The seed is unknown to whoever supplies the data, who could otherwise make all keys collide. */
  constructor(
    private readonly name: string,
    private readonly seed = (Math.random() * 2 ** 30) | 0,
    private readonly identities = new Identities(),
  ) {}

  /** The stored key that equals `key`, if there is one. */
  find(key: ContentKey): ContentKey | undefined {
    return this.matchAt(this.hash(key), key) ?? this.overflow?.find(key)
  }

  /** The stored key that equals `key`. If there is none, `key` is stored. */
  intern(key: ContentKey): ContentKey {
    const hash = this.hash(key)
    const stored = this.matchAt(hash, key) ?? this.overflow?.find(key)
    if (stored) return stored
    if (this.byHash.has(hash))
      return (this.overflow ??= new KeyIndex(this.name, this.seed + 1, this.identities)).intern(key)
    this.byHash.set(hash, key)
    return key
  }

  /** Forgets the stored key that equals `key`, and gives it. */
  remove(key: ContentKey): ContentKey | undefined {
    const hash = this.hash(key)
    const stored = this.matchAt(hash, key)
    if (stored) this.byHash.delete(hash)
    return stored ?? this.overflow?.remove(key)
  }

  private matchAt(hash: number, key: ContentKey): ContentKey | undefined {
    const stored = this.byHash.get(hash)
    return stored && sameKey(this.name, stored, key) ? stored : undefined
  }

  /** 31 bits, which every engine stores without allocating. */
  private hash(key: ContentKey): number {
    return this.stir(this.seed, key, 0) >> 1
  }

  private stir(hash: number, part: unknown, depth: number): number {
    if (!Array.isArray(part)) return this.stirLeaf(hash, part)
    checkDepth(this.name, depth)
    hash = mix(hash, ~part.length)
    for (let at = 0; at < part.length; at++) {
      const inner = part[at]
      hash =
        typeof inner === 'object' ? this.stir(hash, inner, depth + 1) : this.stirLeaf(hash, inner)
    }
    return hash
  }

  /** Each kind starts with a mark of its own, or `[5]` and `[new Date(5)]` would collide under every seed. */
  private stirLeaf(hash: number, part: unknown): number {
    if (typeof part === 'string') return mixText(mix(hash, 0), part)
    if (Number.isSafeInteger(part)) return mixInteger(mix(hash, 1), part as number)
    if (isDate(part)) return this.stirLeaf(mix(hash, 2), +part)
    if (Object(part) === part || typeof part === 'symbol')
      return mix(mix(hash, 3), this.identities.of(part))
    return mixText(mix(hash, typeof part === 'bigint' ? 4 : 5), String(part))
  }
}
