// Each mistake that warns, as a function of the library, with the start of its warning.
import { DateTime } from 'luxon'

const same = (x) => x
const twins = () => [{ a: 1 }, { a: 1 }]
const days = () => [0, 0].map((ms) => DateTime.fromMillis(ms, { zone: 'utc' }))
class Point {
  x = 1
  toString() {
    return `(${this.x})`
  }
}
class Order {
  get total() {
    return 5
  }
}
class RushOrder extends Order {}
const DAY = 864e5
const utcDay = {
  floor: (date) => new Date(Math.floor(date / DAY) * DAY),
  offset: (date) => new Date(+date + DAY),
}
const alike = (name, shape = '{ a }') =>
  `${name}: two keys look the same (${shape}) but are kept apart`
const unknown = (name, known) =>
  `${name}: the option "oops" is unknown, and is ignored. Known options: ${known}.`
const oops = { oops: true }
const retyped = (name, types = 'number and string') =>
  `${name}: two keys differ only in their type (${types}), so they never match`
const count = (P, source, step) => P.counting()(step(source))
const tree = (P, rows) =>
  P.toTree(
    (r) => r.id,
    (r) => r.parent,
  )(rows).length
const upTo = (length) => Array.from({ length }, (_, n) => n)

const lacks = (name, property, advice) => `${name}: a row has no property "${property}". ${advice}`

export const MISTAKES = [
  [
    'derive: no row has the column "Shop"',
    (P) => {
      const [row] = P.derive({ n: P.lagOf(same) }, { by: 'Shop' })([{ shop: 1 }, { shop: 2 }])
      return row.shop
    },
    1,
  ],
  [
    lacks('summing', 'amount', 'Did you mean "Amount"?'),
    (P) => P.summing('amount')([{ Amount: 1 }]),
    0,
  ],
  [
    lacks('countBy', 'id', 'Did you mean "\\ufeffid"?'),
    (P) => P.countBy('id')([{ '\ufeffid': 1 }]).size,
    1,
  ],
  [
    lacks('averaging', 'unitPrice', 'Did you mean " unit price"?'),
    (P) =>
      P.groupingBy('n', P.averaging('unitPrice'))(upTo(1000).map((n) => ({ n, ' unit price': n })))
        .size,
    1000,
  ],
  [
    lacks('maxOf', 'amuont', 'Did you mean "amount"?'),
    (P) => count(P, [{ amount: 1 }, { amount: 2 }], P.rolling(2, P.maxOf('amuont'))),
    2,
  ],
  [
    lacks('sortBy', 'totl', 'Did you mean "total"?'),
    (P) => count(P, [{ total: 1 }], P.sortBy(['totl', 'desc'])),
    1,
  ],
  [
    lacks('leftJoin', 'user.id', 'For a nested property, give a function'),
    (P) => count(P, [{ user: { id: 1 } }], P.leftJoin([{ id: 1 }], 'user.id', 'id')),
    1,
  ],
  [
    lacks('rankOf', 'desc', "For a direction, write [key, 'desc']."),
    (P) => count(P, [{ a: 1 }], P.rankOf('desc')),
    1,
  ],
  [
    lacks('sortBy', '-total', "For a direction, write ['total', 'desc']."),
    (P) => count(P, [{ total: 1 }], P.sortBy('-total')),
    1,
  ],
  [alike('groupBy'), (P) => P.groupBy((r) => ({ a: r.a }))(twins()).size, 2],
  [alike('countBy', 'DateTime'), (P) => P.countBy(same)(days()).size, 2],
  [alike('groupingBy', 'DateTime'), (P) => P.groupingBy((day) => [1, day])(days()).size, 2],
  [alike('aggregateBy'), (P) => P.aggregateBy({ k: same, n: () => 1 }, {})(twins()).length, 2],
  [alike('pivoting'), (P) => P.pivoting(same, () => 1)(twins()).rows.length, 2],
  [alike('toSet', 'Point'), (P) => P.toSet()([new Point(), new Point()]).size, 2],
  [alike('toSet'), (P) => P.toSet()(twins()).size, 2],
  [alike('distinct'), (P) => [...P.distinct()(twins())].length, 2],
  [alike('except'), (P) => [...P.except([{ a: 1 }])([{ a: 1 }, [1], [1]])].length, 2],
  [alike('intersect'), (P) => [...P.intersect([{ a: 1 }])(twins())].length, 0],
  [alike('innerJoin'), (P) => [...P.innerJoin([{ a: 1 }], same, same)(twins())].length, 0],
  [alike('semiJoin'), (P) => [...P.semiJoin([{ a: 1 }], same, same)(twins())].length, 0],
  [alike('toTree'), (P) => tree(P, [{ id: { a: 1 } }, { id: 2, parent: { a: 1 } }]), 2],
  [alike('includes'), (P) => P.includes({ a: 1 })(twins()), false],
  [alike('sequenceEqual'), (P) => P.sequenceEqual(twins())(twins()), false],
  [alike('intersecting'), (P) => P.intersecting()([[{ a: 1 }], [{ a: 1 }]]).size, 0],
  [alike('explicitOrder'), (P) => P.explicitOrder([{ a: 1 }])({ a: 1 }, { a: 2 }), 0],
  [
    alike('countingDistinct'),
    // A thousand groups grow side by side, and each repeats a key only at its eleventh row.
    (P) =>
      P.groupingBy(
        (n) => n % 1000,
        P.countingDistinct((n) => ({ a: Math.floor(n / 1000) % 10 })),
      )(upTo(11_000)).get(0),
    11,
  ],
  [
    retyped('toTree'),
    (P) =>
      tree(P, [
        { id: '1', parent: null },
        { id: '2', parent: 1 },
      ]),
    2,
  ],
  [
    'toTree: a row has the blank id "", so the roots have become its children',
    (P) => tree(P, [{ id: 'a', parent: '' }, { id: 'b', parent: '' }, { id: '' }]),
    1,
  ],
  [retyped('except'), (P) => count(P, upTo(900), P.except(['800'])), 900],
  [retyped('intersect', 'bigint and number'), (P) => count(P, [1], P.intersect([1n])), 0],
  [retyped('union', 'boolean and string'), (P) => count(P, [true], P.union(['true'])), 2],
  [retyped('intersecting'), (P) => P.intersecting()([[1], ['1']]).size, 0],
  [retyped('includes'), (P) => P.includes('2')([1, 2]), false],
  [retyped('innerJoin'), (P) => count(P, [0], P.innerJoin([null, '0'], same, same)), 0],
  [
    retyped('leftJoin', '[string, number] and [string, string]'),
    (P) => count(P, [['a', 1]], P.leftJoin([['a', '1']], same, same)),
    1,
  ],
  [
    retyped('fullJoin', 'bigint and string'),
    (P) => count(P, [1n], P.fullJoin(['1'], same, same)),
    2,
  ],
  [retyped('semiJoin'), (P) => count(P, ['1.5'], P.semiJoin([1.5], same, same)), 0],
  [retyped('antiJoin'), (P) => count(P, ['1'], P.antiJoin([1], same, same)), 1],
  [retyped('groupingOver'), (P) => P.groupingOver([1, 2], same)(['2']).size, 3],
  [
    "groupingOver: a listed key is of the type Date, and an element's key of the type String",
    (P) => P.groupingOver([new Date(0)], same)(['1970-01-01']).size,
    2,
  ],
  [retyped('explicitOrder'), (P) => ['1', '2'].sort(P.explicitOrder([2, 1]))[0], '1'],
  [alike('groupAdjacent'), (P) => [...P.groupAdjacent(same)(twins())].length, 2],
  [alike('distinctUntilChanged'), (P) => [...P.distinctUntilChanged()(twins())].length, 2],
  [
    'aggregateBy: no row has the column "region", so it is undefined in every group. The first row has: "\\ufeffregion", "n".',
    (P) => P.aggregateBy(['region', 'n'], {})([{ '\ufeffregion': 'secret', n: 1 }]).length,
    1,
  ],
  [
    'aggregateBy: no row has the column "user.name", so it is undefined in every group. For a nested',
    (P) => P.groupingBy(() => 1, P.aggregateBy('user.name', {}))([{ user: { name: 'x' } }]).size,
    1,
  ],
  [
    'max: order has one parameter, so it may be a key function. To rank by a key, use maxBy',
    (P) => P.max((r) => r.stock)([{ stock: 0 }, { stock: 1 }]).stock,
    0,
  ],
  ['sorted: order returned a boolean', (P) => [...P.sorted((a, b) => a > b)([2, 1, 3])].length, 3],
  ['min: order returned a boolean', (P) => P.min((a, b) => a < b)([2, 1]), 2],
  ['topKBy: argument 3 is ignored', (P) => P.topKBy(1, same, 'asc')([1, 2]), [2]],
  ['minBy: argument 2 is ignored', (P) => P.minBy(same, 'desc')([1, 2]), 1],
  ['changeOf: argument 3 is ignored', (P) => [...P.changeOf('n', 1, 0)([{ n: 1 }])], [undefined]],
  ['lag: argument 2 is ignored', (P) => [...P.lag(1, 0)([1])], [[1, undefined]]],
  [
    'leftJoin: argument 4 is ignored',
    (P) => count(P, [1], P.leftJoin([1, 1], same, same, { validate: '1:1' })),
    2,
  ],
  [
    'binning: the option "interval" is ignored beside width',
    (P) => P.binning(same, { interval: utcDay, width: 1 })([1, 2]).length,
    2,
  ],
  [
    'binning: the option "origin" is ignored beside count',
    (P) => P.binning(same, { count: 1, origin: 0.5 })([1])[0].from,
    1,
  ],
  [
    'binning: the option "to" is ignored beside floor and offset',
    (P) => P.binning(same, { ...utcDay, to: new Date(0) })([new Date(DAY)]).length,
    1,
  ],
  [unknown('variance', 'population'), (P) => P.variance(same, oops)([1, 3]), 2],
  [
    unknown('rolling', 'center, minSize'),
    (P) => typeof P.rolling(2, P.counting(), oops),
    'function',
  ],
  [
    'rolling: minSize is above size',
    (P) => [...P.rolling(1, P.counting(), { minSize: 2 })([1])],
    [undefined],
  ],
  ['rolling: argument 3 is ignored', (P) => [...P.rolling(2, P.counting(), 2)([1])], [1]],
  [unknown('derive', 'by'), (P) => typeof P.derive({}, oops), 'function'],
  [
    'derive: no row has the column "shop"',
    (P) => count(P, [{ a: 1 }], P.derive({}, { by: ['a', 'shop'] })),
    1,
  ],
  [
    'derive: no row has the column "shop"',
    (P) => P.first()(P.derive({}, { by: 'shop' })([{ a: 1 }, { a: 2 }])),
    { a: 1 },
  ],
  [
    'aggregateBy: no row has the column "a"',
    (P) => [[{ a: 1 }], [{ b: 1 }]].map(P.aggregateBy('a', {})),
    [[{ a: 1 }], [{ a: undefined }]],
  ],
  ...[
    ['lag', 1],
    ['lead', 1],
    ['rankBy', () => 1],
  ].map(([name, argument]) => [
    `derive: the column "c" gets pairs from ${name}. For the value alone, use ${name.replace('By', '')}Of`,
    (P) => count(P, [{}], P.derive({ c: P[name](argument) })),
    1,
  ]),
  [
    'derive: the column "c" gets pairs from withRunning. For the value alone, use running.',
    (P) => count(P, [{}], P.derive({ c: P.withRunning(P.counting()) })),
    1,
  ],
  ...Object.entries({
    sortBy: (P) => [P.sortBy((r) => -r.n), P.running(P.counting())],
    sorted: (P) => [P.map((r) => r.n), P.flow(P.sorted(), P.reverse())],
    perGroup: (P) => [P.perGroup((r) => r.n, P.running(P.counting()))],
    reverse: (P) => [P.reverse(), P.running(P.counting())],
  }).map(([name, steps]) => [
    `derive: the column "c" reorders the rows with ${name}, so its values land on the wrong rows. Sort before derive, and group with the option by.`,
    (P) => count(P, [{ n: 1 }, { n: 2 }], P.derive({ c: P.flow(...steps(P)) })),
    2,
  ]),
  ...[
    (P, step) => P.orElse(step, 0),
    (P, step) => P.required(step),
    (P, step) => P.mapping(same, step),
    (P, step) => P.filtering(same, step),
  ].map((wrap) => [
    'derive: the column "c" has a lazy value in every cell',
    (P) => count(P, [{}], P.derive({ c: wrap(P, P.lagOf(same)) })),
    1,
  ]),
  [
    `derive: a row's class has the getter "total", which the copy of the row lacks`,
    (P) => P.summing((o) => o.total)(P.derive({})([{ total: 1 }, new RushOrder()])),
    1,
  ],
  [
    'aggregateFor: no row has the column "shop"',
    (P) => P.aggregateFor([1], 'shop', {})([{ a: 1 }]),
    [{ shop: 1 }],
  ],
  [retyped('aggregateFor'), (P) => P.aggregateFor([1], { same }, {})(['1']), [{ same: 1 }]],
  [
    "aggregateFor: a listed key is of the type Date, and an element's key of the type String",
    (P) => P.aggregateFor([[1, new Date(0)]], { n: () => 1, same }, {})(['1970-01-01']).length,
    1,
  ],
  [unknown('pivotTable', 'rows, columns'), (P) => typeof P.pivotTable(oops), 'function'],
  [
    unknown('pivotTable', 'key, order, measure, top, fixed, minShare, other, showOther'),
    (P) => typeof P.pivotTable({ rows: [{ key: 'a', ...oops }] }),
    'function',
  ],
  [
    'pivotTable: no row has the column "shop"',
    (P) => P.pivotTable({ columns: [{ key: 'shop' }] })([{ a: 1 }]).columns.length,
    1,
  ],
  [
    retyped('pivotTable'),
    (P) => P.pivotTable({ rows: [{ key: same, fixed: [1] }] })(['1']).rows.length,
    2,
  ],
  ...[
    ['"minShare" is ignored, since it is not a number from 0 to 1', { minShare: 5 }],
    ['"minShare" is ignored beside fixed', { minShare: 0.5, fixed: [1, 2] }],
    [
      '"minShare" is ignored, since the measure gives no number',
      { minShare: 0.5, measure: String },
    ],
    ['"showOther" is ignored, since it is neither true nor false', { top: 1, showOther: 0 }],
  ].map(([text, options]) => [
    `pivotTable: the option ${text}`,
    (P) => P.pivotTable({ rows: [{ key: same, ...options }] })([1, 1, 2]).rows.length,
    2,
  ]),
  [
    'pivotTable: a measure reads "a" as if it got one row',
    (P) =>
      P.pivotTable({ rows: [{ key: 'a', measure: (r) => r.a }] })([{ a: 1 }, { a: 2 }]).rows[0].key,
    1,
  ],
  [
    unknown('pivotGrid', 'isRowOpen, isColumnOpen, totals'),
    (P) => typeof P.pivotGrid(oops),
    'function',
  ],
  [alike('pivotTable'), (P) => P.pivotTable({ rows: [same] })(twins()).rows.length, 2],
  [
    unknown('timeSeries', 'from, to, last, by, timeZone, weekStartsOn'),
    (P) => typeof P.timeSeries('day', same, {}, oops),
    'function',
  ],
  [
    unknown('periodOf', 'timeZone, weekStartsOn'),
    (P) => typeof P.periodOf('day', same, oops),
    'function',
  ],
  [
    unknown('periods', 'from, to, last, timeZone, weekStartsOn'),
    (P) => [...P.periods('year', { last: 1, to: '2026', ...oops })],
    ['2026'],
  ],
  [
    'timeSeries: no row has the column "shop"',
    (P) => P.timeSeries('year', 'at', {}, { by: 'shop' })([{ at: '2026' }]).length,
    1,
  ],
  [
    alike('timeSeries'),
    (P) =>
      P.timeSeries('year', () => '2026', {}, { by: 'key' })(twins().map((key) => ({ key }))).length,
    2,
  ],
  [
    'timeSeries: a number looks like seconds, but is read as milliseconds since 1970. Multiply it by 1000.',
    (P) => P.timeSeries('month', same, {}, { timeZone: 'UTC' })([1_773_565_200]),
    [{ period: '1970-01' }],
  ],
  [
    'periodOf: a number looks like a year',
    (P) => P.periodOf('year', same, { timeZone: 'UTC' })(2026),
    '1970',
  ],
  ...[
    ['the digits of a date', 20260315],
    ['the digits of a date', 202603],
    ["a spreadsheet's date", 46096.5],
  ].map(([kind, number]) => [
    `periodOf: a number looks like ${kind}`,
    (P) => P.periodOf('year', same, { timeZone: 'UTC' })(number),
    '1970',
  ]),
  [
    'periods: a number looks like a year',
    (P) => [...P.periods('year', { from: 2020, to: 2026, timeZone: 'UTC' })],
    ['1970'],
  ],
  [
    'timeSeries: the dates span over 200 years, so one is probably a placeholder. Give from and to, which leave out the dates beyond them. They run from 2026 to 9999.',
    (P) => P.timeSeries('year', same, {})(['2026-03-15', '9999-12-31']).length,
    7974,
  ],
  [unknown('chunk', 'partial'), (P) => typeof P.chunk(2, oops), 'function'],
  [unknown('distinctBy', 'keep'), (P) => typeof P.distinctBy(same, oops), 'function'],
  [unknown('rankBy', 'ties'), (P) => typeof P.rankBy(same, oops), 'function'],
  [unknown('groupingWith', 'match'), (P) => typeof P.groupingWith(Object.is, oops), 'function'],
  [
    unknown('pivoting', 'rowOrder, columnOrder, totals'),
    (P) => typeof P.pivoting(same, same, undefined, oops),
    'function',
  ],
  [
    unknown('binning', 'width, origin, count, interval, from, to'),
    (P) => P.binning(same, { width: 1, ...oops })([1]).length,
    1,
  ],
  [
    unknown('mapAsync', 'concurrency, ordered, signal'),
    (P) => typeof P.mapAsync(same, oops),
    'function',
  ],
  [
    unknown('filterAsync', 'concurrency, ordered, signal'),
    (P) => typeof P.filterAsync(same, oops),
    'function',
  ],
  [
    unknown('flatMapAsync', 'concurrency, ordered, signal'),
    (P) => typeof P.flatMapAsync(same, oops),
    'function',
  ],
  [
    unknown('forEachAsync', 'concurrency, signal'),
    (P) => typeof P.forEachAsync(same, oops),
    'function',
  ],
  [unknown('collect', 'signal'), (P) => typeof P.collect(P.toArray(), oops), 'function'],
  [
    'JSON.stringify: a lazy value turns into {}. Add toArray()',
    (P) => JSON.stringify([P.map(same)([1]), P.range(2)]),
    '[{},{}]',
  ],
  [
    'JSON.stringify: a lazy value turns into {}. Add collect(toArray())',
    (P) => JSON.stringify(P.mapAsync(same)([1])),
    '{}',
  ],
  [
    'binning: this makes over 100,000 bins, nearly all empty. To leave out a placeholder value, write { interval, from, to }. The values run from 2025-01-01T08:00:00.000Z to 2300-01-01T00:00:00.000Z.',
    (P) =>
      P.binning(same, utcDay, P.counting())([new Date('2025-01-01T08:00Z'), new Date('2300-01-01')])
        .length,
    100_442,
  ],
]
