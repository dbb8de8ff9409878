// Recognises the results of pipefold that have a table or a chart of their own.
import {
  type Bin,
  flattenTree,
  pipe,
  type Pivot,
  type PivotTable,
  type PivotWithTotals,
  take,
  toArray,
} from 'pipefold'
import { isRecord } from './text.js'

export const MOST_TREE_ROWS = 500

/** Whether a value is a record with no other properties than these, which a table would leave out. */
const hasOnly = (value: unknown, names: string[]): value is Record<string, unknown> =>
  isRecord(value) && Object.keys(value).every((name) => names.includes(name))

const areRows = (rows: unknown, names: string[]): boolean =>
  Array.isArray(rows) && rows.every((row) => hasOnly(row, names) && Array.isArray(row.cells))

const isFlatPivot = (
  value: unknown,
): value is Pivot<unknown, unknown, unknown> | PivotWithTotals<unknown, unknown, unknown> =>
  hasOnly(value, ['rows', 'columns', 'totals']) &&
  Array.isArray(value.columns) &&
  areRows(value.rows, ['key', 'cells', 'total'])

const isPivotTable = (value: unknown): value is PivotTable<unknown> =>
  hasOnly(value, ['rows', 'columns', 'totals']) &&
  isRecord(value.totals) &&
  Array.isArray(value.columns) &&
  value.columns.every(
    (column) => isRecord(column) && 'index' in column && Array.isArray(column.children),
  ) &&
  areRows(value.rows, ['id', 'key', 'total', 'cells', 'children', 'others']) &&
  (value.rows as object[]).every((row) => 'children' in row)

export interface Line {
  key: unknown
  cells: unknown[]
  total?: unknown
  children?: Line[]
  others?: unknown[]
}

export interface Column {
  key: unknown
  index: number
  children: Column[]
  others?: unknown[]
}

export interface AnyPivot {
  rows: Line[]
  columns: Column[]
  totals?: { cells: unknown[]; total: unknown }
}

/** The result of `pivoting` or of `pivotTable`, in one shape. */
export function pivotIn(value: unknown): AnyPivot | undefined {
  if (isPivotTable(value)) return value
  if (!isFlatPivot(value)) return undefined
  return { ...value, columns: value.columns.map((key, index) => ({ key, index, children: [] })) }
}

interface Node {
  key?: unknown
  value: unknown
  children: Node[]
}

const isNode = (value: unknown): value is Node =>
  hasOnly(value, ['key', 'value', 'children']) &&
  'value' in value &&
  Array.isArray(value.children) &&
  value.children.every(isRecord)

/** The first nodes of a result of `nesting` or `toTree`. One more than `MOST_TREE_ROWS` shows that there are more. */
export function nodesIn(value: unknown): { node: Node; depth: number }[] | undefined {
  const roots: unknown[] = Array.isArray(value) ? value : [value]
  if (!roots.length || !roots.every(isNode)) return undefined
  const nodes = pipe(roots, flattenTree<Node>(isNode), take(MOST_TREE_ROWS + 1), toArray())
  return nodes.every(({ node }): boolean => isNode(node)) ? nodes : undefined
}

const isEdge = (value: unknown): boolean => typeof value === 'number' || value instanceof Date

export const areBins = (value: unknown): value is Bin<number | Date, unknown>[] =>
  Array.isArray(value) &&
  value.every((bin) => isRecord(bin) && isEdge(bin.from) && isEdge(bin.to) && 'value' in bin)
