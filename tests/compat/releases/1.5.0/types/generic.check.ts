// Each function that takes a collector, a record, a list or options, called from generic code. A type
// that inspects its argument cannot be resolved there, and so may refuse a valid call.
import * as P from 'pipefold'

export function daily<T, D extends string, Zone extends string, R>(
  rows: T[],
  text: (row: T) => D,
  instant: (row: T) => Date,
  timeZone: Zone,
  value: P.Collector<T, R>,
): [
  { period: string; value: R }[],
  { period: string; value: R }[],
  Map<string, T[]>,
  Map<string, T[]>,
] {
  return [
    P.pipe(rows, P.timeSeries('day', text, { value })),
    P.pipe(rows, P.timeSeries('day', instant, { value }, { timeZone })),
    P.pipe(rows, P.groupBy(P.periodOf('day', text))),
    P.pipe(rows, P.groupBy(P.periodOf('day', instant, { timeZone }))),
  ]
}

export function monthlyChange<T extends { date: string; amount: number }>(
  rows: T[],
): [{ period: string; total: number }[], Map<string, number>, Iterable<number | undefined>] {
  return [
    P.pipe(
      rows,
      P.timeSeries('month', (row) => row.date, { total: P.summing((row) => row.amount) }),
    ),
    P.pipe(rows, P.countBy(P.periodOf('month', (row) => row.date))),
    P.pipe(
      rows,
      P.changeOf((row) => row.amount),
    ),
  ]
}
export const withGrids = <R, K>(
  table: P.PivotTable<R, K>,
  isLarge: (cell: R) => boolean,
): P.PivotGrid<R, K>[] => [
  P.pipe(table, P.pivotGrid()),
  P.pipe(table, P.pivotGrid({ isRowOpen: (row) => isLarge(row.total) })),
]
