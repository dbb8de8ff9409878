import { checkCall } from '../core/checks/calls.js'
import { message } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { put } from '../core/keys/collections.js'
import { showKey } from '../core/keys/equality.js'
import { lookUp } from '../core/keys/lookups.js'
import type { Collector, Input } from '../core/types.js'

/** An element and the nodes of its children. */
export interface TreeNode<T> {
  value: T
  children: TreeNode<T>[]
}

type Rows<T> = Map<unknown, { value: T; parent: unknown }>

function addRow<T>(rows: Rows<T>, id: unknown, value: T, parent: unknown): undefined {
  if (rows.has(id)) throw RangeError(message('toTree', 'repeated id', `repeated id ${showKey(id)}`))
  put('toTree', rows, id, { value, parent })
}

/**
 * An id on a cycle, for the error. A node that no root reaches is on a cycle or below one, so
 * following its parents long enough ends on the cycle.
 */
/* @__NO_SIDE_EFFECTS__ */
function idOnCycle<T>(
  rows: Rows<T>,
  nodes: Map<unknown, TreeNode<T>>,
  reached: TreeNode<T>[],
): unknown {
  const inTree = new Set(reached)
  let [id] = [...nodes].find(([, node]) => !inTree.has(node))!
  for (let steps = rows.size; steps > 0; steps--) id = rows.get(id)!.parent
  return id
}

function link<T>(rows: Rows<T>): TreeNode<T>[] {
  const nodes = new Map<unknown, TreeNode<T>>()
  for (const [id, { value }] of rows) put('toTree', nodes, id, { value, children: [] })
  const roots: TreeNode<T>[] = []
  for (const [id, { parent }] of rows)
    (lookUp(nodes, parent, 'toTree')?.children ?? roots).push(nodes.get(id)!)

  const reached = [...roots]
  for (const node of reached) for (const child of node.children) reached.push(child)
  if (reached.length === rows.size) return roots
  throw RangeError(
    message('toTree', 'cycle', `cycle through id ${showKey(idOnCycle(rows, nodes, reached))}`),
  )
}

/**
 * Links rows into trees in linear time, and gives the roots. A child may come before its parent,
 * and a row whose parent is unknown is a root. A cycle or a repeated id is a `RangeError`.
 *
 * @param id Gives a row's id.
 * @param parentId Gives the id of its parent.
 * @example
 * pipe(['a/b', 'a'], toTree((path) => path, (path) => path.slice(0, -2)))
 * // => [{ value: 'a', children: [{ value: 'a/b', children: [] }] }]
 */
export function toTree<T extends W, W = T>(
  id: (value: W) => unknown,
  parentId: (value: T) => unknown,
): Collector<Input<T, W>, TreeNode<T>[]> {
  checkCall('toTree', arguments, 2)
  checkSyncFunction('toTree', 'id', id)
  checkSyncFunction('toTree', 'parentId', parentId)
  return folding<T, Rows<T>, TreeNode<T>[]>('toTree', {
    init: () => new Map(),
    step: (value, rows) => addRow(rows, id(value), value, parentId(value)),
    combine: (into, from) =>
      from.forEach(({ value, parent }, key) => addRow(into, key, value, parent)),
    finish: link,
  })
}
