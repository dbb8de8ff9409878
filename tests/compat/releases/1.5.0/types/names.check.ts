/* eslint-disable @typescript-eslint/no-explicit-any -- Rows of type any are among the cases. */
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'

interface Order {
  id: number
  region: string
  status: 'open' | 'paid'
  amount: number
  tip?: number
  fee: number | null
  cents: bigint
  at: Date
  tags: string[]
  parent: number | null
  customer: { name: string }
}
interface Region {
  code: string
  size: number
}
declare const orders: Order[]
declare const regions: Region[]
declare const anything: any[]
type Status = Order['status']

// A result has the type of the property.
expectTypeOf(P.pipe(orders, P.groupBy('status'))).toEqualTypeOf<Map<Status, Order[]>>()
expectTypeOf(P.pipe(orders, P.countBy('tip'))).toEqualTypeOf<Map<number | undefined, number>>()
expectTypeOf(P.pipe(orders, P.groupingBy('at', P.summing('tip')))).toEqualTypeOf<
  Map<Date, number>
>()
expectTypeOf(P.pipe(orders, P.groupingOver(['none'], 'status', P.maxOf('at')))).toEqualTypeOf<
  Map<Status | 'none', Date | undefined>
>()
expectTypeOf(P.pipe(orders, P.groupingByEach('tags', P.counting()))).toEqualTypeOf<
  Map<string, number>
>()
expectTypeOf(P.pipe(orders, P.withGroup('region', P.averaging('fee')), P.toArray())).toEqualTypeOf<
  [Order, number | undefined][]
>()
expectTypeOf(P.pipe(orders, P.groupAdjacent('status'), P.toArray())).toEqualTypeOf<
  [Status, Order[]][]
>()
expectTypeOf(P.pipe(orders, P.perGroup('region', P.sortBy('at')), P.toArray())).toEqualTypeOf<
  Order[]
>()
expectTypeOf(
  P.pipe(orders, P.pivoting('region', 'status', P.summing('amount'))).columns,
).toEqualTypeOf<Status[]>()
const nested = P.pipe(orders, P.nesting(['status', (o) => o.id > 1, 'at'], P.summing('amount')))
expectTypeOf(nested.children[0].key).toEqualTypeOf<Status>()
expectTypeOf(nested.children[0].children[0].key).toEqualTypeOf<boolean>()
expectTypeOf(nested.children[0].children[0].children[0].key).toEqualTypeOf<Date>()
expectTypeOf(nested.value).toEqualTypeOf<number>()
expectTypeOf(P.pipe(orders, P.indexBy('id'))).toEqualTypeOf<Map<number, Order>>()
expectTypeOf(P.pipe(orders, P.indexBy('id', 'at'))).toEqualTypeOf<Map<number, Date>>()
expectTypeOf(
  P.pipe(
    orders,
    P.toMap('region', 'amount', (a, b) => a + b),
  ),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(
  P.pipe(
    orders,
    P.toMap('id', (o) => o.tags),
  ),
).toEqualTypeOf<Map<number, string[]>>()
expectTypeOf(P.pipe(orders, P.toObject('status', 'at'))).toEqualTypeOf<
  Partial<Record<Status, Date>>
>()
expectTypeOf(P.pipe(orders, P.toTree('id', 'parent'))).toEqualTypeOf<P.TreeNode<Order>[]>()
expectTypeOf(P.pipe(orders, P.maxBy('amount'))).toEqualTypeOf<Order | undefined>()
expectTypeOf(P.pipe(orders, P.minAllBy('at', P.firstOf('id')))).toEqualTypeOf<number | undefined>()
expectTypeOf(P.pipe(orders, P.topKBy(3, 'fee'))).toEqualTypeOf<Order[]>()
expectTypeOf(P.pipe(orders, P.extent('fee'))).toEqualTypeOf<[number, number] | undefined>()
expectTypeOf(P.pipe(orders, P.mode('status'))).toEqualTypeOf<Status | undefined>()
expectTypeOf(P.pipe(orders, P.lastOf('customer'))).toEqualTypeOf<{ name: string } | undefined>()
expectTypeOf(P.pipe(orders, P.summingBigInt('cents'))).toEqualTypeOf<bigint>()
expectTypeOf(P.pipe(orders, P.quantiles([0.1, 0.9], 'tip'))).toEqualTypeOf<
  [number | undefined, number | undefined]
>()
expectTypeOf(
  P.pipe(
    orders,
    P.weightedAveraging('amount', (o) => o.id),
  ),
).toEqualTypeOf<number | undefined>()
expectTypeOf(
  P.pipe(
    orders,
    P.weightedAveraging((o) => o.id, 'amount'),
  ),
).toEqualTypeOf<number | undefined>()
expectTypeOf(P.pipe(orders, P.binning('amount', { width: 5 }))).toEqualTypeOf<
  P.Bin<number, Order[]>[]
>()
expectTypeOf(
  P.pipe(orders, P.binning('at', [new Date(0), new Date(9)], P.counting())),
).toEqualTypeOf<P.Bin<Date, number>[]>()
expectTypeOf(P.pipe(orders, P.lagOf('at'), P.toArray())).toEqualTypeOf<(Date | undefined)[]>()
expectTypeOf(P.pipe(orders, P.leadOf('amount', 1, 0), P.toArray())).toEqualTypeOf<number[]>()
expectTypeOf(P.pipe(orders, P.rollingBy('at', 9, P.median('amount')), P.toArray())).toEqualTypeOf<
  (number | undefined)[]
>()

// Every form of a sort key.
expectTypeOf(
  P.pipe(
    orders,
    P.sortBy('region', ['amount', 'desc'], (o) => o.id),
    P.sortBy(['region', (a, b) => a.localeCompare(b)], ['at', (a, b) => a.getTime() - b.getTime()]),
    P.sortBy(['region', new Intl.Collator().compare], ['fee', P.nullsFirst()]),
    P.sortBy(
      ['customer', (a, b) => a.name.length - b.name.length],
      [(o) => o.tags, (a, b) => a.length - b.length],
    ),
    P.sortBy(['status', P.explicitOrder(['paid', 'open'])]),
    P.sorted(P.comparing('amount')),
    P.sorted(P.thenComparing(P.comparing('fee', P.nullsLast()), P.reversed(P.comparing('id')))),
    P.rankBy(['amount', 'desc']),
    P.toArray(),
  ),
).toEqualTypeOf<[Order, number][]>()

// @ts-expect-error The comparator takes strings.
P.pipe(orders, P.sortBy(['amount', new Intl.Collator().compare]))
// An explicit row type leaves the types of the keys at their defaults.
P.sortBy<Order>([(o) => o.fee, (a, b) => Number(a) - Number(b)], 'region')

// The joins, with a name on either side.
expectTypeOf(P.pipe(orders, P.innerJoin(regions, 'region', 'code'), P.toArray())).toEqualTypeOf<
  [Order, Region][]
>()
expectTypeOf(
  P.pipe(
    orders,
    P.leftJoin(regions, 'fee', (r) => r.size),
    P.toArray(),
  ),
).toEqualTypeOf<[Order, Region | undefined][]>()
expectTypeOf(
  P.pipe(
    orders,
    P.semiJoin(regions, (o) => o.status, 'code'),
    P.toArray(),
  ),
).toEqualTypeOf<Order[]>()
expectTypeOf(P.pipe(orders, P.antiJoin(orders, 'id', 'parent'), P.toArray())).toEqualTypeOf<
  Order[]
>()
// @ts-expect-error A string never matches a number.
P.pipe(orders, P.innerJoin(regions, 'region', 'size'))
P.pipe(
  orders,
  // @ts-expect-error A string never matches a number.
  P.innerJoin(regions, 'region', (r) => r.size),
)
P.pipe(
  orders,
  // @ts-expect-error A Date never matches a string.
  P.fullJoin(regions, (o) => o.at, 'code'),
)

// A long pipe that mixes names and callbacks. TypeScript infers a call without callbacks in an earlier pass.
expectTypeOf(
  P.pipe(
    orders,
    P.filter((o) => o.status === 'paid'),
    P.distinctBy('id'),
    P.map((o) => ({ ...o, net: o.amount - (o.fee ?? 0) })),
    P.except(orders, 'id'),
    P.uniquesBy('id', (o) => o.at),
    P.disjointBy('tags'),
    P.aggregateBy('region', {
      total: P.summing('net'),
      latest: P.maxOf('at'),
      tips: P.summing((o) => o.tip),
    }),
    P.sortBy(['total', 'desc']),
    P.derive({
      share: P.shareOf('total'),
      trend: P.rolling(3, P.averaging('total')),
      rank: P.rankOf('tips'),
      before: P.lagOf('latest'),
    }),
    P.filter((row) => row.rank < 9),
    P.sortBy('share'),
    P.toArray(),
  ),
).toEqualTypeOf<
  {
    region: string
    total: number
    latest: Date | undefined
    tips: number
    share: number | undefined
    trend: number | undefined
    rank: number
    before: Date | undefined
  }[]
>()

// A stored numeric step takes any rows that have the number. Other steps follow a typed one in a flow.
const revenue = P.summing('amount')
const tips = P.averaging('tip')
expectTypeOf(P.pipe(orders, P.aggregateBy('status', { revenue, tips }))).toEqualTypeOf<
  { status: Status; revenue: number; tips: number | undefined }[]
>()
expectTypeOf(revenue(orders)).toEqualTypeOf<number>()
// @ts-expect-error The rows have no amount.
P.pipe(regions, revenue)
// @ts-expect-error The amount is no number.
P.pipe([{ amount: '1' }], revenue)
// @ts-expect-error The rows have no weight.
P.pipe(orders, P.weightedAveraging('amount', 'weight'))
const paidByRegion = P.flow(
  P.filter((o: Order) => o.status === 'paid'),
  P.groupBy('region'),
)
expectTypeOf(paidByRegion(orders)).toEqualTypeOf<Map<string, Order[]>>()

// Rows of type any take every name, and so do rows with an index signature.
expectTypeOf(
  P.pipe(anything, P.sortBy('a', ['b', 'desc']), P.groupingBy('a', P.summing('b'))),
).toEqualTypeOf<Map<any, number>>()
declare const records: Record<string, string>[]
declare const column: string
expectTypeOf(P.pipe(records, P.sortBy('a'), P.countBy('b'))).toEqualTypeOf<Map<string, number>>()
P.pipe(records, P.groupBy(column))

// A name that is chosen at run time.
declare const choice: 'region' | 'id'
expectTypeOf(P.pipe(orders, P.sortBy(choice), P.countBy(choice))).toEqualTypeOf<
  Map<string | number, number>
>()

// Generic code.
export function byRegion<T extends { region: string }>(rows: T[]) {
  return P.pipe(rows, P.distinctBy('region'), P.groupBy('region'))
}
expectTypeOf(byRegion(orders)).toEqualTypeOf<Map<string, Order[]>>()
export function tally<T, K extends keyof T & string>(rows: T[], key: K) {
  return P.pipe(rows, P.countBy(key))
}
expectTypeOf(tally(orders, 'status')).toEqualTypeOf<Map<unknown, number>>()

// A function with one signature can still be passed on, and keeps its types.
declare const texts: ((o: Order) => string)[]
declare const amounts: ((o: Order) => number)[]
declare const lists: ((o: Order) => string[])[]
declare const textOf: (o: Order) => string
declare const amountOf: (o: Order) => number
const first = <R>(steps: ((rows: Order[]) => R)[]): R => steps[0](orders)
const applied = <A extends unknown[], R>(f: (...args: A) => R, ...args: A): R => f(...args)
expectTypeOf(first(texts.map(P.groupBy))).toEqualTypeOf<Map<string, Order[]>>()
expectTypeOf(first(texts.map(P.countBy))).toEqualTypeOf<Map<string, number>>()
expectTypeOf(first(texts.map(P.countingDistinct))).toEqualTypeOf<number>()
expectTypeOf(first(texts.map(P.firstOf))).toEqualTypeOf<string | undefined>()
expectTypeOf(first(texts.map(P.lastOf))).toEqualTypeOf<string | undefined>()
expectTypeOf(first(amounts.map(P.minBy))).toEqualTypeOf<Order | undefined>()
expectTypeOf(first(amounts.map(P.maxBy))).toEqualTypeOf<Order | undefined>()
expectTypeOf(first(lists.map(P.disjointBy))).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.distinctBy, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.topKBy, 3, amountOf)(orders)).toEqualTypeOf<Order[]>()
expectTypeOf(applied(P.bottomKBy, 3, amountOf)(orders)).toEqualTypeOf<Order[]>()
expectTypeOf(applied(P.lagOf, textOf)(orders)).toEqualTypeOf<Iterable<string | undefined>>()
expectTypeOf(applied(P.leadOf, textOf)(orders)).toEqualTypeOf<Iterable<string | undefined>>()
expectTypeOf(applied(P.toTree, textOf, textOf)(orders)).toEqualTypeOf<P.TreeNode<Order>[]>()
expectTypeOf(applied(P.weightedAveraging, amountOf, amountOf)(orders)).toEqualTypeOf<
  number | undefined
>()
expectTypeOf(applied(P.union<Order>, orders, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.intersect<Order>, orders, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.except<Order>, orders, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.innerJoin, orders, textOf, textOf)(orders)).toEqualTypeOf<
  Iterable<[Order, Order]>
>()
expectTypeOf(applied(P.leftJoin, orders, textOf, textOf)(orders)).toEqualTypeOf<
  Iterable<[Order, Order | undefined]>
>()
expectTypeOf(applied(P.fullJoin, orders, textOf, textOf)(orders)).toEqualTypeOf<
  Iterable<[Order | undefined, Order | undefined]>
>()
expectTypeOf(applied(P.semiJoin, orders, textOf, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()
expectTypeOf(applied(P.antiJoin, orders, textOf, textOf)(orders)).toEqualTypeOf<Iterable<Order>>()

// A generic callback is fitted to the rows, although the parameter also takes a name.
declare const identity: <A>(value: A) => A
declare const prop: <K extends string>(key: K) => <T extends Record<K, unknown>>(row: T) => T[K]
declare const words: string[]
expectTypeOf(P.pipe(words, P.countBy(identity))).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.groupBy(identity)(words)).toEqualTypeOf<Map<string, string[]>>()
expectTypeOf(P.pipe(words, P.maxOf(identity))).toEqualTypeOf<string | undefined>()
expectTypeOf(P.pipe(words, P.lagOf(identity))).toEqualTypeOf<Iterable<string | undefined>>()
expectTypeOf(P.pipe(orders, P.toMap(prop('id'), identity))).toEqualTypeOf<Map<number, Order>>()
expectTypeOf(P.pipe(orders, P.maxBy(prop('at')))).toEqualTypeOf<Order | undefined>()
expectTypeOf(P.pipe(orders, P.groupingBy(prop('status'), P.summing(prop('fee'))))).toEqualTypeOf<
  Map<Status, number>
>()
expectTypeOf(P.comparing<Order, string>).returns.toEqualTypeOf<P.Comparator<Order>>()

// A numeric step that is passed on as a value asks nothing of its rows.
expectTypeOf(P.pipe(orders, P.teeing(amounts.map(P.summing)))).toEqualTypeOf<number[]>()
expectTypeOf<ReturnType<typeof P.median>>().toEqualTypeOf<
  P.Collector<unknown, number | undefined>
>()

// The parameters of a comparator or a merge still count when the key or the value is inferred.
declare const sortKeys: P.AnySortKey<Order, string>[]
const collate = new Intl.Collator().compare
expectTypeOf(P.pipe(words, P.sortBy([identity, collate]))).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(words, P.rankOf([identity, P.nullsLast()]))).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(orders, P.sortBy(...sortKeys))).toEqualTypeOf<Iterable<Order>>()
declare const listed: (old: number | string, next: number | string) => string
expectTypeOf(P.pipe(orders, P.toMap(textOf, amountOf, listed))).toEqualTypeOf<
  Map<string, number | string>
>()
expectTypeOf(P.pipe(orders, P.toObject(textOf, amountOf, listed))).toEqualTypeOf<
  Record<string, number | string>
>()
