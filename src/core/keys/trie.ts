import { checkDepth, hasContent } from './equality.js'

/**
 * A set of arrays and Dates that compare by content, as a tree of Maps with the key at the end of its
 * path. The engine's Map already hashes a string once, and knows identity and `NaN`.
 *
 * A Date's path is a mark and its time. An array's is the mark for its length, and then the path of
 * each part. So no path is the start of another. The root keeps the marks under numbers, where no
 * path begins. It is all plain data, which survives `structuredClone`.
 */
export type Trie = Map<unknown, unknown>

/** Goes from a node to its child. `leaf` is the key, if this is the last move of its path. */
type Move = (node: Trie | undefined, token: unknown, leaf?: unknown) => Trie | undefined

const DATE_MARK = -1

export const follow: Move = (node, token) => node?.get(token) as Trie | undefined

/** A node's child, which is added if it is new. */
export function childOf(node: Trie | undefined, token: unknown, leaf?: unknown): Trie {
  let child = node!.get(token)
  if (!child) node!.set(token, (child = leaf || new Map()))
  return child as Trie
}

/** Walks the path of `part` from `node`, and gives what is at its end. */
function walk(
  name: string,
  trie: Trie,
  move: Move,
  node: Trie | undefined,
  part: unknown,
  leaf: unknown,
  depth: number,
): Trie | undefined {
  if (!hasContent(part)) return move(node, part, leaf)
  if (!Array.isArray(part)) return move(move(node, childOf(trie, DATE_MARK)), +part, leaf)
  checkDepth(name, depth)
  let left = part.length
  node = move(node, childOf(trie, left), !left && leaf)
  for (const inner of part) node = walk(name, trie, move, node, inner, !--left && leaf, depth + 1)
  return node
}

/**
 * The stored key that equals `key`, or else `key`, which is then stored unless `move` only follows.
 * Equal keys come out identical, so a plain Map can take them. An error blames `name`.
 */
export const storedKey = <K>(name: string, trie: Trie, key: K, move: Move = childOf): K =>
  (hasContent(key) && (walk(name, trie, move, trie, key, key, 0) as K)) || key

/** Like `storedKey`, and cuts off the part of the key's path that no other key shares. */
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
