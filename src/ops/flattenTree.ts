import { checkCall } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { checkPredicate } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator, Output } from '../core/types.js'

/** A node of a tree, as `flattenTree` gives it. A root has the depth 0, and no parent. */
export interface FlatNode<N> {
  node: N
  depth: number
  parent: N | undefined
}

/** The types of the nodes below `N`. `Seen` ends the search in a recursive type. */
type Below<N, Seen = N> = N extends { children?: Iterable<infer Child> | null | undefined }
  ? 'children' extends keyof N
    ? Child extends Seen
      ? never
      : Child | Below<Child, Seen | Child>
    : never
  : never

/** The type of any node in a tree whose roots are of type `N`. */
export type NodeOf<N> = N | Below<N>

interface Node {
  children?: Iterable<Node> | null | undefined
}

/**
 * Turns the roots of trees into `{ node, depth, parent }` for each node, a parent before its children.
 * It takes any nodes that have `children`, such as those of `pivotTable`, `nesting` and `toTree`.
 * Missing `children` count as none. It holds the nodes that are next in line, and the depth has no limit.
 *
 * Each level may have a type of its own. In generic code, where all nodes are of one type `N`, write
 * `flattenTree<N>()`.
 *
 * @form `flattenTree()` lists every node.
 * @form `flattenTree((node, depth) => …)` lists the children of open nodes only.
 * @param isOpen Gets a node that has children, and its depth, and says whether to go into them. It
 *   defaults to always.
 * @keywords tree to list, walk tree, traverse tree, depth first, expand and collapse, descendants,
 *   indent
 * @example
 * const roots = [{ name: 'a', children: [{ name: 'b', children: [] }] }]
 * pipe(roots, flattenTree(), map(({ node, depth }) => [node.name, depth]), toArray())
 * // => [['a', 0], ['b', 1]]
 */
export function flattenTree<N extends object, _>(
  isOpen?: (node: Output<NodeOf<N>, _>, depth: number) => unknown,
): Operator<N, FlatNode<Output<NodeOf<N>, _>>>
export function flattenTree<N extends { children?: Iterable<N> | null | undefined }>(
  isOpen?: (node: N, depth: number) => unknown,
): Operator<N, FlatNode<N>>
export function flattenTree<N extends object, _ = unknown>(
  isOpen?: (node: N, depth: number) => unknown,
): Operator<N, FlatNode<Output<NodeOf<N>, _>>>
export function flattenTree(
  isOpen: (node: Node, depth: number) => unknown = () => true,
): Operator<Node, FlatNode<Node>> {
  checkCall('flattenTree', arguments, 1)
  checkPredicate('flattenTree', 'isOpen', isOpen)
  function* nodesFrom(root: Node): Generator<FlatNode<Node>> {
    const stack: FlatNode<Node>[] = [{ node: root, depth: 0, parent: undefined }]
    for (let entry; (entry = stack.pop());) {
      const { node, depth } = entry
      if (Object(node) !== node) fail('flattenTree', 'node', 'a node must be an object', node)
      yield entry
      const children = node.children ?? []
      checkInner('flattenTree', children)
      if ((children as Node[]).length === 0 || !isOpen(node, depth)) continue
      for (const child of [...children].reverse())
        stack.push({ node: child, depth: depth + 1, parent: node })
    }
  }
  return zeroOrMore('flattenTree', (_, emitAll) => ({ step: (root) => emitAll(nodesFrom(root)) }))
}
