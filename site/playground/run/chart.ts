// Picks a chart for bins, a pivot, or keys with numbers. A result that is too large gets none, since part of one would mislead.
import type { Chart } from '../report.js'
import { type AnyPivot, areBins, pivotIn } from './shapes.js'
import { isRecord, labelsOf, ownValue } from './text.js'

const MOST_BARS = 40
const MOST_MARKS = 1500

const isNumber = (value: unknown): value is number => Number.isFinite(value)

function barsOf(label: string, keys: string[], values: unknown[]): Chart | undefined {
  const bars = values.flatMap((value, at) => (isNumber(value) ? [{ key: keys[at], value }] : []))
  const isNumeric = values.every((value) => value == null || typeof value === 'number')
  return bars.length > 1 && isNumeric && new Set(keys).size === keys.length
    ? { kind: 'bars', label, bars }
    : undefined
}

const barsOfPairs = (pairs: unknown[][]): Chart | undefined =>
  barsOf(
    'value',
    labelsOf(pairs.map(([key]) => key)),
    pairs.map(([, value]) => value),
  )

const columnOf = (rows: object[], name: string): unknown[] => rows.map((row) => ownValue(row, name))

/** For each row, its values in these columns as one label. */
function keysOf(rows: object[], names: string[]): string[] {
  const columns = names.map((name) => labelsOf(columnOf(rows, name)))
  return rows.map((_, at) => columns.map((labels) => labels[at]).join(', '))
}

/**
 * For rows such as those of `aggregateBy`: the first columns that tell the rows apart are the key, and
 * the next number is the value. A column that was grouped by, a year or an id is never the value.
 */
function barsOfRows(rows: Record<string, unknown>[], keyNames: Set<string>): Chart | undefined {
  const names = Object.keys(rows[0])
  for (let at = 1; at < names.length; at++) {
    if (keyNames.has(names[at]) || /^(year|id)$/i.test(names[at])) continue
    const chart = barsOf(names[at], keysOf(rows, names.slice(0, at)), columnOf(rows, names[at]))
    if (chart) return chart
    if (at >= Math.max(3, keyNames.size)) break
  }
  return undefined
}

/** It shows the outermost level of each axis. */
function pivotChart({ rows, columns }: AnyPivot): Chart | undefined {
  if (rows.length > MOST_BARS || columns.length > MOST_BARS) return undefined
  if (!columns.length) return barsOfPairs(rows.map(({ key, total }) => [key, total]))
  const cells = rows.flatMap(({ cells: values }, row) =>
    columns.flatMap(({ index }, column) =>
      isNumber(values[index]) ? [{ row, column, value: values[index] as number }] : [],
    ),
  )
  const [rowLabels, columnLabels] = [rows, columns].map((axis) =>
    labelsOf(axis.map(({ key }) => key)),
  )
  return cells.length ? { kind: 'pivot', rows: rowLabels, columns: columnLabels, cells } : undefined
}

/** `keyNames` are the columns that the program has grouped by. */
export function chartOf(value: unknown, keyNames: Set<string>): Chart | undefined {
  const pivot = pivotIn(value)
  if (pivot) return pivotChart(pivot)
  if (value instanceof Map) return value.size > MOST_BARS ? undefined : barsOfPairs([...value])
  if (isRecord(value))
    return chartOf(
      Object.keys(value).map((name) => [name, ownValue(value, name)]),
      keyNames,
    )
  if (!Array.isArray(value) || !value.length || value.length > MOST_MARKS) return undefined
  const elements: unknown[] = value
  if (areBins(value)) {
    const bins = value.flatMap((bin) =>
      isNumber(bin.value) ? [{ from: +bin.from, to: +bin.to, value: bin.value }] : [],
    )
    if (!bins.length) return undefined
    if (bins.every(({ from, to }) => isNumber(to - from)))
      return { kind: 'bins', hasDates: value[0].from instanceof Date, bins }
    // An open-ended bin has no width to draw.
    const edges = labelsOf(value.flatMap(({ from, to }) => [from, to]))
    const keys = value.map((_, at) => `${edges[2 * at]} to ${edges[2 * at + 1]}`)
    return barsOf('value', keys, columnOf(value, 'value'))
  }
  if (elements.length > MOST_BARS) return undefined
  if (elements.every(isRecord)) return barsOfRows(elements, keyNames)
  const isPair = (each: unknown): each is unknown[] => Array.isArray(each) && each.length === 2
  return elements.every(isPair) ? barsOfPairs(elements) : undefined
}
