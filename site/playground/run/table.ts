import type { Table } from '../report.js'
import { type AnyPivot, isPivot } from './shapes.js'
import { cellOf, counted, firstOf, isRecord, ownValue, textOf } from './text.js'

export const MOST_ROWS = 100
const MOST_COLUMNS = 20

interface Grid {
  columns: string[]
  rows: unknown[][]
}

/** A column for each property if the values are records, one for each place if they are pairs, and else a single one. */
function gridOf(values: unknown[]): Grid {
  if (values.length && values.every(isRecord)) {
    const names = firstOf(new Set(values.flatMap((value) => Object.keys(value))), MOST_COLUMNS + 1)
    if (names.length)
      return {
        columns: names,
        rows: values.map((value) => names.map((name) => ownValue(value, name))),
      }
  }
  const arePairs =
    values.length && values.every((value) => Array.isArray(value) && value.length === 2)
  return arePairs
    ? { columns: ['0', '1'], rows: values as unknown[][] }
    : { columns: ['value'], rows: values.map((value) => [value]) }
}

function keyedGrid(entries: [unknown, unknown][]): Grid {
  const values = entries.map(([, value]) => value)
  const { columns, rows } = values.every(isRecord)
    ? gridOf(values)
    : { columns: ['value'], rows: values.map((value) => [value]) }
  return { columns: ['key', ...columns], rows: rows.map((row, at) => [entries[at][0], ...row]) }
}

function pivotGrid(pivot: AnyPivot): Grid {
  const columns = ['', ...pivot.columns.slice(0, MOST_COLUMNS).map(cellOf)]
  if (!('totals' in pivot))
    return {
      columns,
      rows: pivot.rows.map(({ key, cells }) => [key, ...cells.slice(0, MOST_COLUMNS)]),
    }
  return {
    columns: [...columns, 'Total'],
    rows: [...pivot.rows, { key: 'Total', ...pivot.totals }].map(({ key, cells, total }) => [
      key,
      ...cells.slice(0, MOST_COLUMNS),
      total,
    ]),
  }
}

function shortened({ columns, rows }: Grid, kind: string, size: number): Table {
  const notes = [
    size > MOST_ROWS ? ` Only the first ${MOST_ROWS} rows are shown.` : '',
    columns.length > MOST_COLUMNS ? ` Only the first ${MOST_COLUMNS} columns are shown.` : '',
  ]
  return {
    columns: columns.slice(0, MOST_COLUMNS).map(cellOf),
    rows: rows.slice(0, MOST_ROWS).map((row) => row.slice(0, MOST_COLUMNS).map(cellOf)),
    caption: `${kind}.${notes.join('')}`,
  }
}

/** The table for the elements that were read from a lazy value. One more than `MOST_ROWS` shows that there are more. */
export const lazyTableOf = (elements: unknown[]): Table =>
  shortened(gridOf(elements), 'A lazy iterable, read for this table', elements.length)

export function tableOf(value: unknown): Table {
  if (isPivot(value))
    return shortened(
      pivotGrid(value),
      `A pivot of ${counted(value.rows.length, 'row')}`,
      value.rows.length,
    )
  if (Array.isArray(value))
    return shortened(
      gridOf(firstOf(value, MOST_ROWS)),
      `An array of ${counted(value.length, 'element')}`,
      value.length,
    )
  if (value instanceof Set)
    return shortened(
      gridOf(firstOf(value, MOST_ROWS)),
      `A Set of ${counted(value.size, 'element')}`,
      value.size,
    )
  if (value instanceof Map)
    return shortened(
      keyedGrid(firstOf(value, MOST_ROWS)),
      `A Map of ${counted(value.size, 'key')}`,
      value.size,
    )
  if (!isRecord(value)) return { columns: [], rows: [[textOf(value)]], caption: '' }
  const names = Object.keys(value)
  const entries = names
    .slice(0, MOST_ROWS)
    .map((name): [string, unknown] => [name, ownValue(value, name)])
  return shortened(keyedGrid(entries), `An object of ${counted(names.length, 'key')}`, names.length)
}
