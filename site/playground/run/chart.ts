// Picks a chart for bins, a pivot, or keys with numbers. A result that is too large gets none, since part of one would mislead.
import type { Bin } from 'pipefold'
import type { Amount, Chart, Result } from '../report.js'
import { type AnyPivot, areBins, pivotIn } from './shapes.js'
import { counted, firstOf, isRecord, labelsOf, ownValue } from './text.js'

const MOST_BARS = 40
const MOST_BINS = 1500
/** Beyond this, the arithmetic of an axis overflows. */
const LARGEST = 1e290

const isNumber = (value: unknown): value is number => Number.isFinite(value)

const isAmount = (value: unknown): boolean => value == null || typeof value === 'number'

const amountOf = (value: unknown): Amount => (typeof value === 'number' ? value : null)

function barsOf(label: string, keys: string[], values: unknown[]): Chart | undefined {
  if (!values.every(isAmount) || values.filter(isNumber).length < 2) return undefined
  if (new Set(keys).size < keys.length) return undefined
  return {
    kind: 'bars',
    label,
    bars: keys.map((key, at) => ({ key, value: amountOf(values[at]) })),
  }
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
function pivotChart(pivot: AnyPivot): Chart | undefined {
  const [rows, columns] = [
    firstOf(pivot.rows, MOST_BARS + 1),
    firstOf(pivot.columns, MOST_BARS + 1),
  ]
  if (!columns.length) return barsOfPairs(rows.map(({ key, total }) => [key, total]))
  const cells = rows.flatMap(({ cells: values }, row) =>
    columns.flatMap(({ index }, column) =>
      typeof values[index] === 'number' ? [{ row, column, value: values[index] as number }] : [],
    ),
  )
  const [rowLabels, columnLabels] = [rows, columns].map((axis) =>
    labelsOf(axis.map(({ key }) => key)),
  )
  return cells.some(({ value }) => isNumber(value))
    ? { kind: 'pivot', rows: rowLabels, columns: columnLabels, cells }
    : undefined
}

function binsChart(all: Bin<number | Date, unknown>[]): Chart | undefined {
  const bins = all.map(({ from, to, value }) => ({ from: +from, to: +to, value: amountOf(value) }))
  if (!bins.some(({ value }) => isNumber(value))) return undefined
  if (bins.every(({ from, to }) => isNumber(to - from) && to > from))
    return { kind: 'bins', hasDates: all[0].from instanceof Date, bins }
  // An open-ended bin has no width to draw, and nor has one whose edges are equal.
  const edges = labelsOf(all.flatMap(({ from, to }) => [from, to]))
  const keys = all.map((_, at) => `${edges[2 * at]} to ${edges[2 * at + 1]}`)
  return barsOf('value', keys, columnOf(all, 'value'))
}

/** Of a large value it takes only enough for `excessOf` to tell. */
function draftChart(value: unknown, keyNames: Set<string>): Chart | undefined {
  const pivot = pivotIn(value)
  if (pivot) return pivotChart(pivot)
  if (value instanceof Map) return barsOfPairs(firstOf(value, MOST_BARS + 1))
  if (isRecord(value))
    return barsOfPairs(
      firstOf(Object.keys(value), MOST_BARS + 1).map((name) => [name, ownValue(value, name)]),
    )
  if (!Array.isArray(value) || !value.length) return undefined
  const elements: unknown[] = value.slice(0, MOST_BARS + 1)
  if (areBins(value)) return binsChart(value.slice(0, MOST_BINS + 1))
  if (elements.every(isRecord)) return barsOfRows(elements, keyNames)
  const isPair = (each: unknown): each is unknown[] => Array.isArray(each) && each.length === 2
  return elements.every(isPair) ? barsOfPairs(elements) : undefined
}

/** The limit that a chart is over, if any. */
function excessOf(chart: Chart): string | undefined {
  const over = (count: number, most: number, noun: string): string | undefined =>
    count > most ? counted(most, noun) : undefined
  if (chart.kind === 'bars') return over(chart.bars.length, MOST_BARS, 'bar')
  if (chart.kind === 'bins') return over(chart.bins.length, MOST_BINS, 'bin')
  return (
    over(chart.rows.length, MOST_BARS, 'row') ?? over(chart.columns.length, MOST_BARS, 'column')
  )
}

function amountsIn(chart: Chart): Amount[] {
  if (chart.kind === 'bars') return chart.bars.map(({ value }) => value)
  return (chart.kind === 'bins' ? chart.bins : chart.cells).map(({ value }) => value)
}

/** `keyNames` are the columns that the program has grouped by. */
export function chartOf(
  value: unknown,
  keyNames: Set<string>,
): Pick<Result, 'chart' | 'chartNote'> {
  const chart = draftChart(value, keyNames)
  if (!chart) return {}
  const excess = excessOf(chart)
  if (excess) return { chartNote: `There is no chart, since it would have more than ${excess}.` }
  const amounts = amountsIn(chart)
  const size = amounts.filter(isNumber).reduce((most, each) => Math.max(most, Math.abs(each)), 0)
  if (size > LARGEST || (size && size < 1 / LARGEST))
    return { chartNote: 'There is no chart, since the numbers are too large or too small to draw.' }
  const areAllDrawn = amounts.every((each) => each === null || isNumber(each))
  return areAllDrawn ? { chart } : { chart, chartNote: 'NaN and Infinity are not drawn.' }
}
