import { flattenTree, pipe, take, toArray } from 'pipefold'
import type { Shown, Table } from '../report.js'
import {
  type AnyPivot,
  type Column,
  type Line,
  MOST_TREE_ROWS,
  nodesIn,
  pivotIn,
} from './shapes.js'
import { Viewer } from './shown.js'
import {
  contentsOf,
  counted,
  firstOf,
  isRecord,
  labelOf,
  ownValue,
  tagOf,
  type Zone,
  zoneOf,
} from './text.js'

export const MOST_ROWS = 100
const MOST_COLUMNS = 40
const MOST_VALUES = 30_000

/** A cell whose text is the playground's own, and so never gets quotes. */
class Label {
  constructor(readonly text: string) {}
}

interface Grid {
  columns: string[]
  rows: { cells: unknown[]; depth?: number; isTotal?: boolean }[]
  /** What the value is, and then what is left out. */
  notes: string[]
}

const limitNote = (size: number, most: number, what: string): string[] =>
  size > most ? [`Only the first ${most} ${what} are shown`] : []

const rowsOf = (lists: unknown[][]): Grid['rows'] => lists.map((cells) => ({ cells }))

/** A column for each property if the values are records, and else a single one. */
function recordGrid(values: unknown[]): Grid {
  const all = values.every(isRecord)
    ? [...new Set(values.flatMap((value) => Object.keys(value)))]
    : []
  if (!all.length)
    return { columns: ['value'], rows: rowsOf(values.map((value) => [value])), notes: [] }
  const columns = all.slice(0, MOST_COLUMNS)
  return {
    columns,
    rows: rowsOf(values.map((value) => columns.map((name) => ownValue(value as object, name)))),
    notes: limitNote(all.length, MOST_COLUMNS, 'columns'),
  }
}

function listGrid(values: unknown[]): Grid {
  const arePairs =
    values.length && values.every((value) => Array.isArray(value) && value.length === 2)
  return arePairs
    ? { columns: ['0', '1'], rows: rowsOf(values as unknown[][]), notes: [] }
    : recordGrid(values)
}

function keyedGrid(entries: [unknown, unknown][]): Grid {
  const { columns, rows, notes } = recordGrid(entries.map(([, value]) => value))
  return {
    columns: ['key', ...columns],
    rows: rowsOf(rows.map(({ cells }, at) => [entries[at][0], ...cells])),
    notes,
  }
}

const headingOf = ({ key, others }: Line | Column): unknown =>
  others ? new Label(`${labelOf(key, 'local')} (${counted(others.length, 'key')})`) : key

/** The columns from left to right, each subtotal after its children. A label has a line for each level. */
function labelled(columns: Column[], zone: Zone, above = ''): { label: string; index: number }[] {
  return columns.flatMap((column) => {
    const heading = headingOf(column)
    const label = above + (heading instanceof Label ? heading.text : labelOf(heading, zone))
    const own = { label: column.children.length ? `${label}\nTotal` : label, index: column.index }
    return [...labelled(column.children, zone, `${label}\n`), own]
  })
}

/** The totals are added after cutting, so that they are always there. */
function pivotGrid({ rows, columns, totals }: AnyPivot): Grid {
  const all = labelled(columns, zoneOf(columns))
  const shown = all.slice(0, MOST_COLUMNS)
  const lines = pipe(rows, flattenTree<Line>(), take(MOST_TREE_ROWS + 1), toArray())
  const cellsOf = (key: unknown, { cells, total }: Omit<Line, 'key'>): unknown[] => [
    key,
    ...shown.map(({ index }) => cells[index]),
    ...(totals ? [total] : []),
  ]
  return {
    columns: ['', ...shown.map(({ label }) => label), ...(totals ? ['Total'] : [])],
    rows: [
      ...lines
        .slice(0, MOST_TREE_ROWS)
        .map(({ node, depth }) => ({ cells: cellsOf(headingOf(node), node), depth })),
      ...(totals ? [{ cells: cellsOf(new Label('Total'), totals), isTotal: true }] : []),
    ],
    notes: [
      `A pivot of ${counted(rows.length, 'row')}`,
      ...limitNote(lines.length, MOST_TREE_ROWS, 'rows'),
      ...limitNote(all.length, MOST_COLUMNS, 'columns'),
    ],
  }
}

function treeGrid(all: NonNullable<ReturnType<typeof nodesIn>>): Grid {
  const nodes = all.slice(0, MOST_TREE_ROWS)
  const { columns, rows, notes } = nodes.some(({ node }) => 'key' in node)
    ? keyedGrid(
        nodes.map(({ node }) => ['key' in node ? node.key : new Label('Total'), node.value]),
      )
    : recordGrid(nodes.map(({ node }) => node.value))
  return {
    columns,
    rows: rows.map((row, at) => ({ ...row, depth: nodes[at].depth })),
    notes: ['A tree', ...limitNote(all.length, MOST_TREE_ROWS, 'rows'), ...notes],
  }
}

const described = (grid: Grid, kind: string, size: number): Grid => ({
  ...grid,
  notes: [kind, ...limitNote(size, MOST_ROWS, 'rows'), ...grid.notes],
})

function hintFor(value: unknown): string[] {
  if (tagOf(value) === 'Promise') return ['A Promise. To see its value, write await before it']
  return Symbol.asyncIterator in Object(value)
    ? ['An async iterable. To see its elements, add collect(toArray()), and await that']
    : []
}

function gridOf(value: unknown): Grid {
  const pivot = pivotIn(value)
  if (pivot) return pivotGrid(pivot)
  const nodes = nodesIn(value)
  if (nodes) return treeGrid(nodes)
  const contents = contentsOf(value)
  if (!contents) return { columns: [], rows: rowsOf([[value]]), notes: hintFor(value) }
  const { kind, size } = contents
  const entries = firstOf(contents.entries, MOST_ROWS)
  const name = { Array: 'An array', Set: 'A Set', Map: 'A Map', Object: 'An object' }[kind]
  return kind === 'Array' || kind === 'Set'
    ? described(
        listGrid(entries.map(([, element]) => element)),
        `${name} of ${counted(size, 'element')}`,
        size,
      )
    : described(keyedGrid(entries), `${name} of ${counted(size, 'key')}`, size)
}

function finished({ columns, rows, notes }: Grid): Table {
  const viewer = new Viewer(MOST_VALUES)
  const zones = (rows[0]?.cells ?? []).map((_, at) => zoneOf(rows.map(({ cells }) => cells[at])))
  const show = (cell: unknown, at: number): Shown =>
    cell instanceof Label
      ? { text: cell.text }
      : viewer.show(cell, zones[at], columns.length ? undefined : JSON.stringify)
  const table = {
    columns,
    rows: rows.map(({ cells, depth = 0, isTotal }) => ({ cells: cells.map(show), depth, isTotal })),
    caption: notes.map((note) => `${note}.`).join(' '),
  }
  viewer.finish()
  return table
}

export const tableOf = (value: unknown): Table => finished(gridOf(value))

/** The table for the elements that were read from a lazy value. One more than `MOST_ROWS` shows that there are more. */
export const lazyTableOf = (elements: unknown[]): Table =>
  finished(
    described(
      listGrid(elements.slice(0, MOST_ROWS)),
      'A lazy iterable, read for this table',
      elements.length,
    ),
  )

export const UNREAD: Table = {
  columns: [],
  rows: [{ cells: [{ text: '[lazy iterable]' }], depth: 0 }],
  caption: 'It has not been read. The playground reads it when the code has ended.',
}
