// Picks a chart for bins, a pivot, or keys with numbers. A result that is too large gets none, since part of one would mislead.
import type { Chart } from '../report.js'
import { type AnyPivot, areBins, isPivot } from './shapes.js'
import { cellOf, isRecord, ownValue } from './text.js'

const MOST_BARS = 40
const MOST_MARKS = 1500

const isNumber = (value: unknown): value is number => Number.isFinite(value)

function barsOf(label: string, entries: unknown[][]): Chart | undefined {
  const keys = entries.map(([key]) => cellOf(key))
  const bars = entries.flatMap(([, value], at) =>
    isNumber(value) ? [{ key: keys[at], value }] : [],
  )
  const isNumeric = entries.every(([, value]) => value == null || typeof value === 'number')
  return bars.length > 1 && isNumeric && new Set(keys).size === keys.length
    ? { kind: 'bars', label, bars }
    : undefined
}

/** For rows such as those of `aggregateBy`: the first columns that tell the rows apart are the key, and the next is the value. */
function barsOfRows(rows: Record<string, unknown>[]): Chart | undefined {
  const names = Object.keys(rows[0])
  for (let at = 1; at < Math.min(names.length, 4); at++) {
    const keyOf = (row: object): string =>
      names
        .slice(0, at)
        .map((name) => cellOf(ownValue(row, name)))
        .join(', ')
    const chart = barsOf(
      names[at],
      rows.map((row) => [keyOf(row), ownValue(row, names[at])]),
    )
    if (chart) return chart
  }
  return undefined
}

function pivotChart({ rows, columns }: AnyPivot): Chart | undefined {
  if (rows.length > MOST_BARS || columns.length > MOST_BARS) return undefined
  const cells = rows.flatMap(({ key, cells: values }) =>
    values.flatMap((value, at) =>
      isNumber(value) ? [{ row: cellOf(key), column: cellOf(columns[at]), value }] : [],
    ),
  )
  return cells.length ? { kind: 'pivot', cells } : undefined
}

export function chartOf(value: unknown): Chart | undefined {
  if (isPivot(value)) return pivotChart(value)
  if (value instanceof Map) return value.size > MOST_BARS ? undefined : barsOf('value', [...value])
  if (isRecord(value))
    return chartOf(Object.keys(value).map((name) => [name, ownValue(value, name)]))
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
    return barsOf(
      'value',
      value.map((bin) => [`${cellOf(bin.from)} to ${cellOf(bin.to)}`, bin.value]),
    )
  }
  if (elements.length > MOST_BARS) return undefined
  if (elements.every(isRecord)) return barsOfRows(elements)
  const isPair = (each: unknown): each is unknown[] => Array.isArray(each) && each.length === 2
  return elements.every(isPair) ? barsOf('value', elements) : undefined
}
