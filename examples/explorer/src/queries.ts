// All of the explorer's pipefold code. code.ts writes the same queries as text, for the visitor.
import {
  averaging,
  type Collector,
  countBy,
  counting,
  countingDistinct,
  derive,
  distinct,
  filter,
  indexBy,
  map,
  median,
  periodOf,
  periods,
  pipe,
  type PivotColumn,
  type PivotGrid,
  pivotGrid,
  type PivotLevel,
  type PivotRow,
  type PivotTable,
  pivotTable,
  rolling,
  sortBy,
  sorted,
  summing,
  teeing,
  timeSeries,
  toArray,
  toObject,
} from 'pipefold'
import {
  type CellIds,
  type Field,
  FIELDS,
  type Filters,
  type Level,
  type Measure,
  MEASURES,
  type Show,
  type Sort,
  type View,
} from './view'

interface RawFlight {
  /** Such as "2001/01/31 18:05". */
  date: string
  delay: number
  distance: number
  origin: string
  destination: string
}

export type Airport = { iata: string; state: string }

export function withStates(flights: RawFlight[], airports: Airport[]) {
  const states = pipe(airports, indexBy('iata', 'state'))
  function stateOf(airport: string): string {
    const state = states.get(airport)
    if (!state) throw Error(`airports.csv has no state for ${airport}`)
    return state
  }
  return pipe(
    flights,
    derive({
      originState: (f) => stateOf(f.origin),
      destinationState: (f) => stateOf(f.destination),
      month: periodOf('month', 'date'),
      hour: (f) => Number(f.date.slice(11, 13)),
      status: (f) => (f.delay >= 15 ? 'Late' : 'On time'),
    }),
    toArray(),
  )
}

export type Flight = ReturnType<typeof withStates>[number]

export const valuesOf = (flights: Flight[], name: 'originState' | 'month'): string[] =>
  pipe(
    flights,
    map((f) => f[name]),
    distinct(),
    sorted(),
    toArray(),
  )

export const filtered = (flights: Flight[], { state, month, delay }: Filters): Flight[] =>
  pipe(
    flights,
    filter((f) => !state || f.originState === state),
    filter((f) => !month || f.month === month),
    filter((f) => !delay || f.delay >= Number(delay)),
    toArray(),
  )

const COLLECTORS: Record<Measure, Collector<Flight, number | undefined>> = {
  flights: counting(),
  miles: summing('distance'),
  medianDelay: median('delay'),
  meanDelay: averaging('delay'),
  destinations: countingDistinct('destination'),
}

/** The measures that can be added up, and so can be shown as a percentage. */
export const ADDITIVE: Measure[] = ['flights', 'miles']

export const isShare = (show: Show, measure: Measure): boolean =>
  show !== 'values' && ADDITIVE.includes(measure)

/** A number for each of the chosen measures. */
export type Cell = Partial<Record<Measure, number | undefined>>

/** The levels for `pivotTable`. A top N ranks by the first measure. */
const levelsOf = (levels: Level[], [first]: Measure[]): PivotLevel<Flight>[] =>
  levels.map(({ key, top }) =>
    top ? { key, top, measure: COLLECTORS[first] } : { key, order: 'asc' },
  )

/** A table with more cells would take too long to compute, and the page would freeze. */
export const MOST_CELLS = 200_000

/** How many cells a table would have, with its totals. Each axis on its own is quick to make. */
export function cellCountOf(
  flights: Flight[],
  rows: Level[],
  columns: Level[],
  measures: Measure[],
): number {
  const sizeOf = (levels: Level[]): number =>
    pipe(flights, pivotTable({ columns: levelsOf(levels, measures) }, counting())).totals.cells
      .length + 1
  return sizeOf(rows) * sizeOf(columns)
}

export function pivotOf(
  flights: Flight[],
  rows: Level[],
  columns: Level[],
  measures: Measure[],
): PivotTable<Cell> {
  const chosen = pipe(
    measures,
    toObject(
      (name) => name,
      (name) => COLLECTORS[name],
    ),
  )
  return pipe(
    flights,
    pivotTable(
      { rows: levelsOf(rows, measures), columns: levelsOf(columns, measures) },
      teeing(chosen),
    ),
  )
}

/** The number that a cell shows. The row or the column of grand totals has no heading. */
export function numberAt(
  table: PivotTable<Cell>,
  show: Show,
  row: PivotRow<Cell> | undefined,
  column: PivotColumn<Cell> | undefined,
  measure: Measure,
): number | undefined {
  const { cells, total } = row ?? table.totals
  const value = (column ? cells[column.index] : total)[measure]
  if (!isShare(show, measure)) return value
  const all = table.totals.total
  const whole = (show === 'row' ? total : show === 'column' ? (column?.total ?? all) : all)[measure]
  return whole ? (value ?? 0) / whole : undefined
}

/** The headings from the top level down to the one with this id. The totals have none. */
export function trailTo<H extends { id: string; children: H[] }>(
  headings: H[],
  id: string,
): H[] | undefined {
  if (!id) return []
  for (const heading of headings) {
    const below = heading.id === id ? [] : trailTo(heading.children, id)
    if (below) return [heading, ...below]
  }
}

/** Sorts the rows of each level by one column, and keeps "Other" last. */
function sortedRows(table: PivotTable<Cell>, show: Show, sort: Sort | undefined): PivotRow<Cell>[] {
  if (!sort) return table.rows
  const column = trailTo(table.columns, sort.column)?.at(-1)
  const inOrder = (rows: PivotRow<Cell>[]): PivotRow<Cell>[] =>
    pipe(
      rows,
      sortBy(
        (row) => !!row.others,
        [(row) => numberAt(table, show, row, column, sort.measure), sort.direction],
      ),
      map((row) => ({ ...row, children: inOrder(row.children) })),
      toArray(),
    )
  return inOrder(table.rows)
}

/** The rows and columns that a view shows, in their order. */
export const gridOf = (table: PivotTable<Cell>, view: View): PivotGrid<Cell> =>
  pipe(
    { ...table, rows: sortedRows(table, view.show, view.sort) },
    pivotGrid({
      isRowOpen: (row) => !view.closedRows.includes(row.id),
      isColumnOpen: (column) => !view.closedColumns.includes(column.id),
    }),
  )

export const titleOf = (show: Show, measure: Measure): string =>
  isShare(show, measure) ? `${MEASURES[measure]} as a share of the ${show}` : MEASURES[measure]

/** The table as a line of titles and a line for each row, with numbers that are not rounded. */
export function linesOf(table: PivotTable<Cell>, view: View): unknown[][] {
  const { measures, show } = view
  const { rows, columns } = gridOf(table, view)
  const levels = view.rows.length ? view.rows.map(({ key }) => FIELDS[key]) : ['']
  const keysOf = ({ path, isTotal }: { path: unknown[]; isTotal: boolean }) =>
    isTotal ? [...path, 'Total'] : path
  const titles = columns.flatMap((column) =>
    measures.map((measure) => [...keysOf(column), titleOf(show, measure)].join(' / ')),
  )
  return [
    [...levels, ...titles],
    ...rows.map((row) => [
      ...levels.map((_, depth) => keysOf(row)[depth]),
      ...columns.flatMap((column) =>
        measures.map((measure) => numberAt(table, show, row.heading, column.heading, measure)),
      ),
    ]),
  ]
}

/** A heading above a cell, and the field that it is a key of. */
export type Condition = { field: Field; key: unknown; others?: unknown[] }

/** What the flights behind a cell have in common, or `undefined` if the table has no such cell. */
export function conditionsAt(
  table: PivotTable<Cell>,
  { rows, columns }: View,
  cell: CellIds,
): Condition[] | undefined {
  const rowTrail = trailTo(table.rows, cell.row)
  const columnTrail = trailTo(table.columns, cell.column)
  if (!rowTrail || !columnTrail) return undefined
  return [
    ...rowTrail.map(({ key, others }, depth) => ({ field: rows[depth].key, key, others })),
    ...columnTrail.map(({ key, others }, depth) => ({ field: columns[depth].key, key, others })),
  ]
}

export const flightsWith = (flights: Flight[], conditions: Condition[]): Flight[] =>
  flights.filter((f) =>
    conditions.every(({ field, key, others = [key] }) => others.includes(f[field])),
  )

/** The first and the last month of a chart. */
export type Span = { from: string; to: string }

/** A month that is filtered out must not be drawn as days without flights. */
export const spanOf = (months: string[], { month }: Filters): Span => ({
  from: month || months[0],
  to: month || months[months.length - 1],
})

/** A measure for each day, and its average over the week around that day. */
export const byDay = (flights: Flight[], measure: Measure, span: Span) =>
  pipe(
    flights,
    timeSeries('day', 'date', { value: COLLECTORS[measure] }, span),
    derive({ average: rolling(7, averaging('value'), { center: true, minSize: 7 }) }),
    toArray(),
  )

/** A measure for each week, and how many of its days are in the span. */
export function byWeek(flights: Flight[], measure: Measure, span: Span) {
  const days = pipe(periods('day', span), countBy(periodOf('week')))
  return pipe(
    flights,
    timeSeries('week', 'date', { value: COLLECTORS[measure] }, span),
    derive({ days: (week) => days.get(week.period) }),
    toArray(),
  )
}
