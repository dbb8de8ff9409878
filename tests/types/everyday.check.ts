import { timeDay, utcMonth } from 'd3-time'
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, pairs, rows, wideKey, type Row } from './rows.js'

expectTypeOf(
  P.pipe(
    rows,
    P.aggregateBy(
      { a: (x) => x.a },
      {
        high: P.required(P.maxOf((x) => x.b)),
        mean: P.orElse(
          P.averaging((x) => x.n),
          null,
        ),
        low: P.orElse(
          P.minOf((x) => x.n),
          0,
        ),
      },
    ),
  ),
).toEqualTypeOf<{ a: string; high: number; mean: number | null; low: number }[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.orElse(
      P.extent((x) => x.b),
      [0, 1],
    ),
  ),
).toEqualTypeOf<[number, number]>()
expectTypeOf(
  P.pipe(
    rows,
    P.orElse(
      P.maxOf((x) => x.b),
      'n/a',
    ),
  ),
).toEqualTypeOf<number | 'n/a'>()
expectTypeOf(P.pipe(maybes, P.required(P.first()))).toEqualTypeOf<number | null>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.a, P.required(P.maxBy((x) => x.b))),
  ),
).toEqualTypeOf<Map<string, Row>>()
expectTypeOf(P.required(P.maxOf((x: Row) => x.at))).toEqualTypeOf<P.Collector<Row, Date>>()

expectTypeOf(
  P.pipe(
    rows,
    P.countBy((x) => x.a),
    P.sortByValue('desc'),
    P.toArray(),
  ),
).toEqualTypeOf<[string, number][]>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupBy((x) => [x.a, x.n]),
    P.sortByKey(),
    P.toMap(),
  ),
).toEqualTypeOf<Map<readonly [string, number | null], Row[]>>()
// prettier-ignore
// @ts-expect-error rows have no natural order
P.pipe(rows, P.groupBy((x) => x.a), P.sortByValue())
// prettier-ignore
// @ts-expect-error it must be called
P.pipe(rows, P.countBy((x) => x.a), P.sortByKey)

expectTypeOf(
  P.pipe(
    rows,
    P.mapNonNull((x, index) => (index ? x.n : undefined)),
    P.toArray(),
  ),
).toEqualTypeOf<number[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.mapNonNull((x) => (x.n ? { a: x.a } : null)),
  ),
).toEqualTypeOf<Iterable<{ a: string }>>()

expectTypeOf(
  P.pipe(
    rows,
    P.indexBy((x) => x.a),
  ),
).toEqualTypeOf<Map<string, Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.indexBy(
      (x) => [x.a, x.b],
      (x) => x.at,
    ),
  ),
).toEqualTypeOf<Map<readonly [string, number], Date>>()

expectTypeOf(
  P.pipe(
    rows,
    P.perGroup((x) => x.a, P.withRunning(P.summing((x) => x.b))),
  ),
).toEqualTypeOf<Iterable<[Row, number]>>()
expectTypeOf(P.pipe(rows, P.withRunning(P.summing(wideKey)))).toEqualTypeOf<
  Iterable<[Row, number]>
>()
expectTypeOf(P.withRunning(P.maxOf((x: Row) => x.a))).toEqualTypeOf<
  P.Operator<Row, [Row, string | undefined]>
>()

declare const column: 'a' | 'b'
declare const columns: ('a' | 'at')[]
expectTypeOf(
  P.pipe(rows, P.aggregateBy(['a', 'n'], { total: P.summing((x) => x.b) })),
).toEqualTypeOf<{ a: string; n: number | null; total: number }[]>()
expectTypeOf(P.pipe(rows, P.aggregateBy(columns, { total: P.summing((x) => x.b) }))).toEqualTypeOf<
  { a?: string; at?: Date; total: number }[]
>()
expectTypeOf(
  P.pipe(rows, P.aggregateBy([column, 'n'], { total: P.summing((x) => x.b) })),
).toEqualTypeOf<{ a?: string; b?: number; n: number | null; total: number }[]>()
expectTypeOf(P.pipe(rows, P.aggregateBy([...columns, 'n'], {}))).toEqualTypeOf<
  { a?: string; at?: Date; n: number | null }[]
>()
expectTypeOf(P.pipe(rows, P.aggregateBy([], { n: P.counting() }))).toEqualTypeOf<{ n: number }[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.b, P.aggregateBy(['a'], { top: P.required(P.maxBy((x) => x.b)) })),
  ),
).toEqualTypeOf<Map<number, { a: string; top: Row }[]>>()
expectTypeOf(P.aggregateBy(['a'], { total: P.summing((x: Row) => x.b) })).toEqualTypeOf<
  P.Collector<Row, { a: string; total: number }[]>
>()
// prettier-ignore
// @ts-expect-error the name is misspelt
P.pipe(rows, P.aggregateBy(['aa'], { n: P.counting() }))
// @ts-expect-error in a stored step too
P.aggregateBy(['a', 'bb'], { total: P.summing((x: Row) => x.b) })
expectTypeOf(P.aggregateBy(['a'], { n: P.counting() })(rows)).toEqualTypeOf<
  { a: unknown; n: number }[]
>()
export const counted = <T, K extends keyof T>(xs: T[], name: K): number =>
  P.pipe(xs, P.aggregateBy([name], { n: P.counting() })).length
// prettier-ignore
// @ts-expect-error the data goes last
P.aggregateBy(rows, { n: P.counting() })

declare const wanted: boolean
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      P.median((x) => x.n),
      { totals: true, rowOrder: (a, b) => a.localeCompare(b), columnOrder: P.reversed() },
    ),
  ),
).toEqualTypeOf<P.PivotWithTotals<string, number, number | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      P.median((x) => x.n),
      { totals: false, rowOrder: P.naturalOrder },
    ),
  ),
).toEqualTypeOf<P.Pivot<string, number, number | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.pivoting(
      (x) => x.a,
      (x) => x.b,
      P.median((x) => x.n),
      { totals: wanted },
    ),
  ).rows[0].total,
).toEqualTypeOf<number | undefined>()
// prettier-ignore
// @ts-expect-error there are no totals
void P.pipe(rows, P.pivoting((x) => x.a, (x) => x.b, P.median((x) => x.n), {})).totals

expectTypeOf(
  P.pipe(
    rows,
    P.binning(
      (x) => x.at,
      timeDay,
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<P.Bin<Date, number>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.at, utcMonth),
  ),
).toEqualTypeOf<P.Bin<Date, Row[]>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning(
      (x) => x.n,
      { floor: (n) => Math.floor(n), offset: (n, step) => n + step },
      P.counting(),
    ),
  ),
).toEqualTypeOf<P.Bin<number, number>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.b, timeDay),
  ),
).toEqualTypeOf<P.Bin<Date, Row[]>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning(
      (x) => x.n,
      utcMonth,
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<P.Bin<Date, number>[]>()
type Stamped = { at: Date | number }
for (const bins of [timeDay, { interval: timeDay }]) {
  const stored = P.binning((o: Stamped) => o.at, bins, P.counting())
  expectTypeOf(stored).toEqualTypeOf<P.Collector<Stamped, P.Bin<Date, number>[]>>()
}
expectTypeOf(P.binning((ms: number) => ms, timeDay, P.counting())).toEqualTypeOf<
  P.Collector<number, P.Bin<Date, number>[]>
>()
declare const onlyForDates: P.Interval<Date>
// prettier-ignore
// @ts-expect-error an interval that is not d3's may need a real Date
P.pipe(rows, P.binning((x) => x.b, onlyForDates))

expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.n, { width: 5, from: 0, to: 50 }, P.counting()),
  ),
).toEqualTypeOf<P.Bin<number, number>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.at, { interval: timeDay, to: new Date() }),
  ),
).toEqualTypeOf<P.Bin<Date, Row[]>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.b, { interval: timeDay, from: 0 }, P.counting()),
  ),
).toEqualTypeOf<P.Bin<Date, number>[]>()
// prettier-ignore
// @ts-expect-error the limits are of the values' type
P.pipe(rows, P.binning((x) => x.b, { width: 5, from: new Date() }))

expectTypeOf(
  P.pipe(
    rows,
    P.binning((x) => x.n, { count: 20, from: 0 }, P.counting()),
  ),
).toEqualTypeOf<P.Bin<number, number>[]>()
// prettier-ignore
// @ts-expect-error a count is for numbers
P.pipe(rows, P.binning((x) => x.at, { count: 20 }))

expectTypeOf(
  P.pipe(
    rows,
    P.firstOf((x) => x.a),
  ),
).toEqualTypeOf<string | undefined>()
expectTypeOf(
  P.pipe(
    rows,
    P.aggregateBy(['a'], { at: P.lastOf((x) => x.at), b: P.required(P.firstOf((x) => x.b)) }),
  ),
).toEqualTypeOf<{ a: string; at: Date | undefined; b: number }[]>()

expectTypeOf(P.pipe(rows, P.aggregateBy('a', { total: P.summing((x) => x.b) }))).toEqualTypeOf<
  { a: string; total: number }[]
>()
declare const eitherName: 'a' | 'b'
expectTypeOf(P.pipe(rows, P.aggregateBy(eitherName, {}))).toEqualTypeOf<
  { a?: string; b?: number }[]
>()
expectTypeOf(P.pipe(pairs, P.aggregateBy(0, { n: P.counting() }))).toEqualTypeOf<
  { 0: string; n: number }[]
>()
const totalByName = P.aggregateBy('a', { total: P.summing((x: Row) => x.b) })
expectTypeOf(totalByName(rows)).toEqualTypeOf<{ a: string; total: number }[]>()
// @ts-expect-error no such column
P.pipe(rows, P.aggregateBy('z', { n: P.counting() }))
// @ts-expect-error no such column
P.aggregateBy('z', { total: P.summing((x: Row) => x.b) })

type KeysParameter = Parameters<typeof P.aggregateBy>[0]
export const keysParameters: KeysParameter[] = [{ a: (row) => row }, ['a', 0, Symbol()], 'a']
// @ts-expect-error an array is no record of aggregates
P.pipe(rows, P.aggregateBy(['a'], [P.counting()]))
// @ts-expect-error a function is no record of keys
P.aggregateBy((x: Row) => x.a, { n: P.counting() })
// @ts-expect-error a symbol must be in a list
P.aggregateBy(Symbol(), { n: P.counting() })
// @ts-expect-error a list holds names, not functions
P.aggregateBy([(x: Row) => x.a], { n: P.counting() })

declare const anyText: string
// prettier-ignore
// @ts-expect-error a template string narrows the type of the key
P.pipe(rows, P.countBy((x) => `${x.a}-${x.b}`)).get(anyText)
P.pipe(
  rows,
  P.countBy((x): string => `${x.a}-${x.b}`),
).get(anyText)

export const teeingInGenericCode = <K extends string>(m: Record<K, P.Collector<Row, number>>) =>
  P.pipe(rows, P.teeing(m))

const binnedByAny = P.binning((x: Row) => x.b, JSON.parse('[0, 1]'), P.counting())
expectTypeOf(binnedByAny(rows)).toEqualTypeOf<P.Bin<number, number>[]>()

declare const others: { a: string | null; n: number }[]
expectTypeOf(
  P.pipe(
    rows,
    P.innerJoin(
      others,
      (x) => [x.a, x.n],
      (y) => [y.a, y.n],
    ),
    P.toArray(),
  ),
).toEqualTypeOf<[Row, (typeof others)[0]][]>()
P.pipe(
  rows,
  P.leftJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.fullJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.semiJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
P.pipe(
  rows,
  P.antiJoin(
    others,
    (x) => [x.a, x.n],
    (y) => [y.a, y.n],
  ),
)
// prettier-ignore
// @ts-expect-error the columns are swapped
P.pipe(rows, P.innerJoin(others, (x) => [x.a, x.n], (y) => [y.n, y.a]))
