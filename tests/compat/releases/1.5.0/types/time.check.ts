import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes } from './rows.js'

interface Order {
  date: string
  shipped: string | null
  at: Date
  millis: number
  region: 'north' | 'south'
  amount: number
}
declare const orders: Order[]
declare const texts: string[]
declare const dates: Date[]
declare const unit: P.TimeUnit
declare const wideDate: (row: { date: string }) => string
const UTC = { timeZone: 'UTC' }

// timeSeries
expectTypeOf(
  P.pipe(orders, P.timeSeries(unit, 'date', { total: P.summing('amount') })),
).toEqualTypeOf<{ period: string; total: number }[]>()
expectTypeOf(
  P.pipe(
    orders,
    P.timeSeries('day', (o) => o.shipped, { mean: P.averaging((o) => o.amount) }),
  ),
).toEqualTypeOf<{ period: string; mean: number | undefined }[]>()
expectTypeOf(P.pipe(orders, P.timeSeries('day', wideDate, { all: P.toArray() }))).toEqualTypeOf<
  { period: string; all: Order[] }[]
>()
expectTypeOf(
  P.pipe(
    orders,
    P.timeSeries(
      'day',
      'at',
      { n: P.counting() },
      { ...UTC, by: 'region', last: 3, to: new Date() },
    ),
  ),
).toEqualTypeOf<{ period: string; region: Order['region']; n: number }[]>()
expectTypeOf(
  P.pipe(
    orders,
    P.timeSeries('day', (o) => o.millis, {}, { timeZone: 'local', by: ['region', 'amount'] }),
  ),
).toEqualTypeOf<{ period: string; region: Order['region']; amount: number }[]>()
declare const chosen: ('region' | 'shipped')[]
expectTypeOf(P.pipe(orders, P.timeSeries('day', 'date', {}, { by: chosen }))).toEqualTypeOf<
  { period: string; region?: Order['region']; shipped?: string | null }[]
>()
declare const maybeRegion: 'region' | undefined
declare const maybeBy: { by?: 'region' }
declare const typed: P.TimeSeriesOptions<['region']>
declare const splits: boolean
type MaybeSplit = { period: string; region?: Order['region'] }[]
expectTypeOf(
  P.pipe(orders, P.timeSeries('day', 'date', {}, { by: maybeRegion })),
).toEqualTypeOf<MaybeSplit>()
expectTypeOf(P.pipe(orders, P.timeSeries('day', 'date', {}, maybeBy))).toEqualTypeOf<MaybeSplit>()
expectTypeOf(P.pipe(orders, P.timeSeries('day', 'date', {}, typed))).toEqualTypeOf<MaybeSplit>()
expectTypeOf(
  P.pipe(orders, P.timeSeries('day', 'date', {}, splits ? { by: 'region' } : {})),
).toEqualTypeOf<MaybeSplit>()
expectTypeOf(
  P.pipe(
    orders,
    P.groupingBy(
      (o) => o.region,
      P.timeSeries('day', 'date', { total: P.summing((o) => o.amount) }),
    ),
  ),
).toEqualTypeOf<Map<Order['region'], { period: string; total: number }[]>>()
const monthly = P.timeSeries(
  'month',
  (o: Order) => o.date,
  { total: P.summing((o) => o.amount) },
  { by: 'region' },
)
expectTypeOf(P.pipe(orders, monthly)).toEqualTypeOf<
  { period: string; region: Order['region']; total: number }[]
>()
const byName = P.timeSeries('month', 'date', { total: P.summing('amount') })
expectTypeOf(P.pipe(orders, byName)).toEqualTypeOf<{ period: string; total: number }[]>()
const counted = P.timeSeries('month', 'at', { n: P.counting() })
// @ts-expect-error A Date needs timeZone.
P.pipe(orders, counted)
declare const options: P.TimeSeriesOptions
expectTypeOf(P.pipe(orders, P.timeSeries('day', 'at', { n: P.counting() }, options))).toEqualTypeOf<
  { period: string; n: number }[]
>()

// @ts-expect-error A Date needs timeZone.
P.pipe(orders, P.timeSeries('day', 'at', {}))
// @ts-expect-error So does a number.
P.pipe(orders, P.timeSeries('day', 'millis', {}, { last: 3 }))
// @ts-expect-error So does a Date as an end.
P.pipe(orders, P.timeSeries('day', 'date', {}, { to: new Date() }))
// @ts-expect-error There is no such unit.
P.pipe(orders, P.timeSeries('days', 'date', {}))
// @ts-expect-error There is no such option.
P.pipe(orders, P.timeSeries('day', 'date', {}, { timezone: 'UTC' }))
// @ts-expect-error There is no such property.
P.pipe(orders, P.timeSeries('day', 'date', {}, { by: 'regoin' }))

// periodOf
expectTypeOf(P.pipe(orders, P.groupBy(P.periodOf('month', 'date')))).toEqualTypeOf<
  Map<string, Order[]>
>()
expectTypeOf(P.pipe(orders, P.countBy(P.periodOf('month', (o) => o.shipped)))).toEqualTypeOf<
  Map<string | undefined, number>
>()
expectTypeOf(
  P.pipe(orders, P.groupingBy(P.periodOf('month', 'at', UTC), P.summing('amount'))),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(
  P.pipe(
    orders,
    P.aggregateBy(
      { month: P.periodOf('month', 'date'), sent: P.periodOf('day', (o) => o.shipped) },
      { total: P.summing('amount') },
    ),
  ),
).toEqualTypeOf<{ month: string; sent: string | undefined; total: number }[]>()
const derived = P.pipe(
  orders,
  P.derive({
    month: P.periodOf('month', 'date'),
    sent: P.periodOf('day', 'shipped'),
    day: P.periodOf('day', (o) => o.at, UTC),
  }),
  P.toArray(),
)
expectTypeOf(derived[0].month).toEqualTypeOf<string>()
expectTypeOf(derived[0].sent).toEqualTypeOf<string | undefined>()
expectTypeOf(derived[0].day).toEqualTypeOf<string>()
const table = P.pipe(
  orders,
  P.pivotTable(
    {
      rows: ['region'],
      columns: [
        P.periodOf('year', 'date'),
        { key: P.periodOf('quarter', (o) => o.date), order: 'asc' },
      ],
    },
    P.summing('amount'),
  ),
)
expectTypeOf(table.columns[0].key).toEqualTypeOf<string>()
expectTypeOf(table.columns[0].children[0].key).toEqualTypeOf<string>()
expectTypeOf(P.pipe(texts, P.countBy(P.periodOf('year')))).toEqualTypeOf<Map<string, number>>()
expectTypeOf(dates.map(P.periodOf('year', undefined, UTC))).toEqualTypeOf<string[]>()
expectTypeOf(P.periodOf('year')(orders[0].shipped)).toEqualTypeOf<string | undefined>()
declare const pairs: [string, number][]
expectTypeOf(P.pipe(pairs, P.countBy(P.periodOf('year', ([date]) => date)))).toEqualTypeOf<
  Map<string, number>
>()
const monthOf = P.periodOf('month', (o: Order) => o.date)
expectTypeOf(monthOf).toEqualTypeOf<(element: Order) => string>()
const named = P.periodOf('month', 'date')
expectTypeOf(P.pipe(orders, P.countBy(named))).toEqualTypeOf<Map<string | undefined, number>>()
expectTypeOf(named({ date: orders[0].shipped })).toEqualTypeOf<string | undefined>()

// @ts-expect-error A Date needs timeZone.
P.pipe(orders, P.groupBy(P.periodOf('month', 'at')))
// @ts-expect-error Also in a stored function.
P.periodOf('month', 'at')(orders[0])
// @ts-expect-error Also as the element.
dates.map(P.periodOf('month'))

// periods
expectTypeOf(P.periods('day', { from: '2026', to: '2026' })).toEqualTypeOf<Iterable<string>>()
P.periods(unit, { last: 30, to: new Date(), timeZone: 'local' })
// @ts-expect-error A Date needs timeZone.
P.periods('day', { last: 30, to: new Date() })
// @ts-expect-error It needs both ends.
P.periods('day', { from: '2026' })
// @ts-expect-error It needs both ends.
P.periods('day', { to: '2026' })

// changeOf and growthOf
expectTypeOf(P.pipe(maybes, P.changeOf())).toEqualTypeOf<Iterable<number | undefined>>()
expectTypeOf(P.pipe(maybes, P.growthOf(undefined, 12))).toEqualTypeOf<
  Iterable<number | undefined>
>()
expectTypeOf(
  P.pipe(
    orders,
    P.timeSeries('month', 'date', { total: P.summing('amount') }),
    P.derive({ change: P.changeOf('total'), growth: P.growthOf((row) => row.total, 12) }),
    P.toArray(),
  ),
).toEqualTypeOf<
  { period: string; total: number; change: number | undefined; growth: number | undefined }[]
>()
// @ts-expect-error The property is no number.
P.pipe(orders, P.changeOf('region'))
// @ts-expect-error The elements are no numbers.
P.pipe(orders, P.growthOf())

declare const itself: <V>(value: V) => V
expectTypeOf(P.pipe([1, 2], P.changeOf(itself), P.growthOf(itself))).toEqualTypeOf<
  Iterable<number | undefined>
>()
