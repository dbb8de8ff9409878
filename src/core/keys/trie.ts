import { checkDepth, hasContent, temporalTypeOf } from '../equality/equality.js'

/**
 * A set of keys that compare by content, stored as a tree of Maps. Each key is spelled as a path of
 * tokens, and the key itself is stored at the end of its path. Maps are used because the engine
 * already hashes strings well, and handles object identity and `NaN`.
 *
 * The path of an array is a mark for its length, followed by the path of each part: `['a', 1]` is
 * mark(2), 'a', 1. A Date is a mark and its time, and a Temporal value is a mark for its type and
 * its text. Thanks to the marks, no path is the start of another.
 *
 * A mark is an empty Map, so it can equal no token of the user's. The root stores the marks under
 * primitive keys, which is safe because every path starts with a mark. A trie is plain data, and so
 * survives `structuredClone`.
 */
export type Trie = Map<unknown, unknown>

/** Goes from a node to its child for `token`. On the last move of a path, `leaf` is the key. */
type Move = (node: Trie | undefined, token: unknown, leaf?: unknown) => Trie | undefined

/** The move that adds nothing. */
export const follow: Move = (node, token) => node?.get(token) as Trie | undefined

/** The move that adds a missing child: the leaf at the end of a path, and else a new Map. */
export function childOf(node: Trie | undefined, token: unknown, leaf?: unknown): Trie {
  let child = node!.get(token)
  if (!child) node!.set(token, (child = leaf || new Map()))
  return child as Trie
}

/**
 * The stored key that equals `key`. If there is none, it is `key` itself, which is then stored, unless
 * `move` is `follow`. Equal keys thus come out as the same object, which a plain Map can look up.
 * `name` is the function that an error names.
 */
export function storedKey<K>(name: string, trie: Trie, key: K, move: Move = childOf): K {
  return (hasContent(key) && (walk({ name, trie, move }, trie, key, key, 0) as K)) || key
}

/** What stays the same throughout one walk. */
interface Lookup {
  name: string
  trie: Trie
  move: Move
}

/**
 * Follows the path of `part` from `node`, and gives what is at the end. `leaf` is the whole key if
 * the key's path ends with this part, and else `false`.
 */
function walk(
  lookup: Lookup,
  node: Trie | undefined,
  part: unknown,
  leaf: unknown,
  depth: number,
): Trie | undefined {
  const { name, trie, move } = lookup
  if (!hasContent(part)) return move(node, part, leaf)
  if (!Array.isArray(part)) {
    // For a Date this is '', which then stands for its type.
    const type = temporalTypeOf(part)
    return move(move(node, childOf(trie, type)), type ? `${part}` : +part, leaf)
  }
  checkDepth(name, depth)
  let remaining = part.length
  node = move(node, childOf(trie, remaining), !remaining && leaf)
  for (const inner of part) {
    remaining--
    const isLast = !remaining
    node = walk(lookup, node, inner, isLast && leaf, depth + 1)
  }
  return node
}

/**
 * Like `storedKey`, and also removes the key, by cutting its path after the last node that another
 * key shares.
 */
export function removeKey<K>(name: string, trie: Trie, key: K): K {
  let cut: (() => void) | undefined
  const stored = storedKey(name, trie, key, (node, token, leaf) => {
    const child = childOf(node, token, leaf)
    if (node!.size > 1) cut = () => node!.delete(token)
    return child
  })
  cut?.()
  return stored
}
