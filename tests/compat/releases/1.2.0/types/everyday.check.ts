import { timeDay, utcMonth } from 'd3-time'
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, rows, wideKey, type Row } from './rows.js'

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
// prettier-ignore
// @ts-expect-error the interval is for Dates
P.pipe(rows, P.binning((x) => x.b, timeDay))
