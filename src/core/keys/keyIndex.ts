import { checkDepth, type ContentKey, hasContent, sameKey } from './equality.js'

/** Stirs 32 bits into a hash. */
function mix(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, 0x5bd1e995)
  return product ^ (product >>> 15)
}

function mixText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at))
  return mix(hash, text.length)
}

function mixNumber(hash: number, number: number): number {
  if ((number | 0) === number) return mix(hash, number)
  return Number.isSafeInteger(number)
    ? mix(mix(hash, number), number / 2 ** 32)
    : mixText(hash, `${number}`)
}

/** Numbers objects or symbols, which have no content to hash. */
interface Ids {
  get(part: unknown): number | undefined
  set(part: unknown, id: number): unknown
}

/**
 * A set of arrays and Dates that compare by content. It is a hash table, so that a key costs one
 * entry whatever its shape. `name` is the function that an error blames.
 */
export class KeyIndex {
  private readonly byHash = new Map<number, ContentKey>()
  /** The few keys whose hash another key had taken. */
  private collisions: Map<number, ContentKey[]> | undefined = undefined
  private objectIds: Ids | undefined = undefined
  private symbolIds: Ids | undefined = undefined
  private lastId = 0
  /** Unknown to whoever supplies the data, who could otherwise make all keys collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0

  constructor(private readonly name: string) {}

  /** The stored key that equals `key`, if there is one. */
  find(key: ContentKey): ContentKey | undefined {
    return this.findAt(this.hash(key), key)
  }

  /** The stored key that equals `key`. If there is none, `key` is stored. */
  intern(key: ContentKey): ContentKey {
    const hash = this.hash(key)
    const stored = this.findAt(hash, key)
    if (stored) return stored
    if (!this.byHash.has(hash)) this.byHash.set(hash, key)
    else (this.collisions ??= new Map()).set(hash, [...(this.collisions.get(hash) ?? []), key])
    return key
  }

  /** Forgets the stored key that equals `key`, and gives it. */
  remove(key: ContentKey): ContentKey | undefined {
    const hash = this.hash(key)
    const stored = this.findAt(hash, key)
    if (!stored) return undefined
    const all = [this.byHash.get(hash)!, ...(this.collisions?.get(hash) ?? [])]
    const [first, ...others] = all.filter((each) => each !== stored)
    if (first) this.byHash.set(hash, first)
    else this.byHash.delete(hash)
    if (others.length) this.collisions?.set(hash, others)
    else this.collisions?.delete(hash)
    return stored
  }

  private findAt(hash: number, key: ContentKey): ContentKey | undefined {
    const first = this.byHash.get(hash)
    if (!first || sameKey(this.name, first, key)) return first
    return this.collisions?.get(hash)?.find((other) => sameKey(this.name, other, key))
  }

  /** 31 bits, which every engine stores without allocating. */
  private hash(key: ContentKey): number {
    return this.stir(this.seed, key, 0) >> 1
  }

  private stir(hash: number, key: ContentKey, depth: number): number {
    if (!Array.isArray(key)) return mixNumber(hash, +key)
    checkDepth(this.name, depth)
    for (let at = 0; at < key.length; at++) {
      const part = key[at]
      if (typeof part === 'string') hash = mixText(hash, part)
      else if (typeof part === 'number') hash = mixNumber(hash, part)
      else if (hasContent(part)) hash = this.stir(mix(hash, depth), part, depth + 1)
      else if (Object(part) === part)
        hash = mix(hash, this.idOf((this.objectIds ??= new WeakMap()), part))
      else if (typeof part === 'symbol')
        hash = mix(hash, this.idOf((this.symbolIds ??= new Map()), part))
      else hash = mixText(hash, String(part))
    }
    return mix(hash, ~key.length)
  }

  private idOf(ids: Ids, part: unknown): number {
    const known = ids.get(part)
    if (known) return known
    ids.set(part, ++this.lastId)
    return this.lastId
  }
}
