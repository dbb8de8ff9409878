// Picks a chart for bins, a pivot, a time series, or keys with numbers. A result that is too large gets none, since part of one would mislead.
import type { Bin } from 'pipefold'
import { type Amount, type Chart, MOST_NAMED_LINES, type Result } from '../report.js'
import { amountOf, columnOf, isAmount, isKeyName, isNumber, keysOf } from './columns.js'
import { seriesOf } from './series.js'
import { type AnyPivot, areBins, pivotIn } from './shapes.js'
import { counted, firstOf, isRecord, labelsOf, ownValue } from './text.js'

const MOST_BARS = 40
const MOST_BINS = 1500
const MOST_POINTS = 50_000
/** Beyond this, the arithmetic of an axis overflows. */
const LARGEST = 1e290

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

/**
 * For rows such as those of `aggregateBy`: the first columns that tell the rows apart are the key, and
 * the next number is the value.
 */
function barsOfRows(rows: Record<string, unknown>[], keyNames: Set<string>): Chart | undefined {
  const names = Object.keys(rows[0])
  for (let at = 1; at < names.length; at++) {
    if (isKeyName(names[at], keyNames)) continue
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
  if (elements.every(isRecord))
    return seriesOf(value.slice(0, MOST_POINTS + 1), keyNames) ?? barsOfRows(elements, keyNames)
  const isPair = (each: unknown): each is unknown[] => Array.isArray(each) && each.length === 2
  return elements.every(isPair) ? barsOfPairs(elements) : undefined
}

/** The limit that a chart is over, if any. */
function excessOf(chart: Chart): string | undefined {
  const over = (count: number, most: number, noun: string): string | undefined =>
    count > most ? counted(most, noun) : undefined
  if (chart.kind === 'bars') return over(chart.bars.length, MOST_BARS, 'bar')
  if (chart.kind === 'series')
    return over(chart.periods.length * chart.lines.length, MOST_POINTS, 'point')
  if (chart.kind === 'bins') return over(chart.bins.length, MOST_BINS, 'bin')
  return (
    over(chart.rows.length, MOST_BARS, 'row') ?? over(chart.columns.length, MOST_BARS, 'column')
  )
}

function amountsIn(chart: Chart): Amount[] {
  if (chart.kind === 'bars') return chart.bars.map(({ value }) => value)
  if (chart.kind === 'series') return chart.lines.flatMap(({ values }) => values)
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
  const notes = []
  if (amounts.some((each) => each !== null && !isNumber(each)))
    notes.push('NaN and Infinity are not drawn.')
  if (chart.kind === 'series' && chart.lines.length > MOST_NAMED_LINES)
    notes.push('There are too many groups for a legend. Point at a line to see its group.')
  return { chart, chartNote: notes.join(' ') || undefined }
}
