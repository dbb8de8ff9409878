import { timeDay, utcMonth } from 'd3-time'
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, pairs, rows, wideKey, type Row } from './rows.js'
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
