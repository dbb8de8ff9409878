import type { Temporal } from '@js-temporal/polyfill'
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'

type Day = Temporal.PlainDate
type Visit = { day: Day; at: Temporal.Instant | null }
declare const days: Day[]
declare const visits: Visit[]
declare const birthdays: Temporal.PlainMonthDay[]

expectTypeOf(P.pipe(days, P.sorted())).toEqualTypeOf<Iterable<Day>>()
expectTypeOf(P.pipe(days, P.sorted(P.reversed()))).toEqualTypeOf<Iterable<Day>>()
expectTypeOf(P.pipe(days, P.max(P.naturalOrder))).toEqualTypeOf<Day | undefined>()
expectTypeOf(P.pipe(days, P.extent())).toEqualTypeOf<[Day, Day] | undefined>()
expectTypeOf(
  P.pipe(
    visits,
    P.sortBy((v) => v.day, [(v) => [v.at], 'desc']),
  ),
).toEqualTypeOf<Iterable<Visit>>()
expectTypeOf(
  P.pipe(
    visits,
    P.rankBy((v) => v.day),
  ),
).toEqualTypeOf<Iterable<[Visit, number]>>()
expectTypeOf(P.pipe(visits, P.sorted(P.comparing((v) => v.day)))).toEqualTypeOf<Iterable<Visit>>()
expectTypeOf(
  P.pipe(
    visits,
    P.topKBy(1, (v) => v.at),
  ),
).toEqualTypeOf<Visit[]>()
expectTypeOf(
  P.pipe(
    visits,
    P.maxOf((v) => v.at),
  ),
).toEqualTypeOf<Temporal.Instant | undefined>()
expectTypeOf(
  P.pipe(
    days,
    P.countBy((day) => day),
    P.sortByKey(),
  ),
).toEqualTypeOf<Iterable<[Day, number]>>()
// @ts-expect-error a PlainMonthDay has no order
P.pipe(birthdays, P.sorted())
// prettier-ignore
// @ts-expect-error bins are of numbers and Dates
P.pipe(days, P.binning((day) => day, { width: 1 }))

// What earlier releases exported and inferred has not become wider.
expectTypeOf<Day>().not.toExtend<P.Comparable>()
const [storedSort, storedMax, storedOrder] = [P.sorted(), P.max(), P.nullsLast()]
expectTypeOf(storedSort([1])).toExtend<Iterable<P.Comparable>>()
expectTypeOf(storedMax([1])).toExtend<P.Comparable>()
expectTypeOf(storedOrder).toEqualTypeOf<P.Comparator<P.Comparable>>()
declare const sortKey: Exclude<P.SortKey<Visit>, readonly unknown[]>
expectTypeOf(sortKey(visits[0])).toEqualTypeOf<P.Comparable>()
declare const narrower: P.Comparator<P.Comparable>
export let order = P.naturalOrder
order = narrower
