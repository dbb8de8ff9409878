import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { pickerOf } from '../core/arguments/picker.js'
import { message } from '../core/checks/fail.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { BLANK_IDS, blankRow, warnOfBlankRoot } from '../core/warnings/blankRows.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { folding } from '../core/fold/folding.js'
import { put } from '../core/keys/collections.js'
import { showKey } from '../core/equality/equality.js'
import { lookUp } from '../core/keys/lookups.js'
import type { Collector, Input } from '../core/types.js'

/** An element and the nodes of its children. */
export interface TreeNode<T> {
  value: T
  children: TreeNode<T>[]
}

type Rows<T> = Map<unknown, { value: T; parent: unknown }>

/** Throws for a fault that `id` has, unless the true cause is that it is blank. */
function reject(fault: 'repeated id' | 'cycle', id: unknown): never {
  throw RangeError(
    BLANK_IDS.includes(id)
      ? message(
          'toTree',
          'blank id',
          blankRow(id, fault === 'cycle' ? 'so no row is a root' : 'and so has another'),
        )
      : message(
          'toTree',
          fault,
          `${fault === 'cycle' ? 'cycle through id' : fault} ${showKey(id)}`,
        ),
  )
}

function addRow<T>(rows: Rows<T>, id: unknown, value: T, parent: unknown): undefined {
  if (rows.has(id)) reject('repeated id', id)
  put('toTree', rows, id, { value, parent })
}

/**
 * An id on a cycle, for the error, and if possible a blank one. A node that no root reaches is on a
 * cycle or below one, so following its parents long enough goes round the cycle.
 */
function idOnCycle<T>(
  rows: Rows<T>,
  nodes: Map<unknown, TreeNode<T>>,
  reached: TreeNode<T>[],
): unknown {
  const inTree = new Set(reached)
  let [id] = [...nodes].find(([, node]) => !inTree.has(node))!
  for (let steps = rows.size; steps > 0; steps--) id = rows.get(id)!.parent
  for (let steps = rows.size; steps > 0 && !BLANK_IDS.includes(id); steps--)
    id = rows.get(id)!.parent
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
  if (reached.length < rows.size) reject('cycle', idOnCycle(rows, nodes, reached))
  if (EXPLAINS) warnOfBlankRoot(rows, nodes)
  return roots
}

/**
 * Links rows into trees in linear time, and gives the roots. A child may come before its parent,
 * and a row whose parent is unknown is a root. A cycle or a repeated id is a `RangeError`.
 *
 * @param id Gives a row's id.
 * @param parentId Gives the id of its parent.
 * @keywords hierarchy, parent child, build tree, parent id, list to tree, org chart
 * @example
 * pipe(['a/b', 'a'], toTree((path) => path, (path) => path.slice(0, -2)))
 * // => [{ value: 'a', children: [{ value: 'a/b', children: [] }] }]
 */
export function toTree<T extends W, W = T, Z extends number = 0>(
  id: ((value: W) => unknown) | Late<NameOf<T>, Z>,
  parentId: ((value: T) => unknown) | Late<NameOf<T>, Z>,
): Collector<Input<T, W>, TreeNode<T>[]> {
  checkPickingCall('toTree', arguments, 2)
  const idOf = pickerOf<(value: T) => unknown>('toTree', 'id', id, checkSyncFunction)
  const parentOf = pickerOf<(value: T) => unknown>(
    'toTree',
    'parentId',
    parentId,
    checkSyncFunction,
  )
  return folding<T, Rows<T>, TreeNode<T>[]>('toTree', {
    init: () => new Map(),
    step: (value, rows) => addRow(rows, idOf(value), value, parentOf(value)),
    combine: (into, from) =>
      from.forEach(({ value, parent }, key) => addRow(into, key, value, parent)),
    finish: link,
  })
}
