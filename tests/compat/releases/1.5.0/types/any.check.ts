// Each function that takes a collector, a record, a list or options, given an argument of type `any`.
// That fits every overload, so a new overload can change what such a call gives.
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { rows, type Row } from './rows.js'

const any = JSON.parse('null')
const count = P.counting<Row>()

const untyped = JSON.parse('{}')
const untypedRows = [untyped]
expectTypeOf(
  P.pipe(untypedRows, P.timeSeries('day', 'date', { total: P.summing('amount') })),
).toEqualTypeOf<{ period: string; total: number }[]>()
expectTypeOf(
  P.pipe(
    untypedRows,
    P.timeSeries('day', (row) => row.date, { n: P.counting() }, { by: 'shop' }),
  ),
).toEqualTypeOf<{ period: string; shop: typeof untyped; n: number }[]>()
expectTypeOf(
  P.pipe([{ at: new Date() }], P.timeSeries(untyped, 'at', { n: P.counting() }, untyped))[0].n,
).toEqualTypeOf<number>()
expectTypeOf(P.pipe(untypedRows, P.countBy(P.periodOf('day', 'date')))).toEqualTypeOf<
  Map<string | undefined, number>
>()
expectTypeOf(
  P.pipe([{ at: new Date() }], P.countBy(P.periodOf('day', 'at', untyped))),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.periods('day', untyped)).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(untypedRows, P.growthOf('amount'))).toEqualTypeOf<
  Iterable<number | undefined>
>()
expectTypeOf(P.pipe(any, P.pivotGrid()).rows[0].isTotal).toEqualTypeOf<boolean>()
P.pipe(any, P.pivotGrid({ isRowOpen: (row) => row.id }))
expectTypeOf(P.pipe(rows, P.pivotTable(any, count), P.pivotGrid(any)).rows[0].cells).toEqualTypeOf<
  number[]
>()
