import { expectTypeOf } from 'expect-type'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as P from 'pipefold'
import {
  isString,
  maybes,
  mixed,
  numbers,
  pairs,
  rows,
  wideKey,
  wideOrder,
  wideTest,
  type Row,
} from './rows.js'

expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.a, P.teeing({ n: P.counting(), s: P.summing((x) => x.b) })),
  ),
).toEqualTypeOf<Map<string, { n: number; s: number }>>()
expectTypeOf(
  pipe(
    rows,
    P.groupingBy((x) => x.a, P.teeing({ n: P.counting(), s: P.summing((x) => x.b) })),
  ),
).toEqualTypeOf<Map<string, { n: number; s: number }>>()
expectTypeOf(
  pipe(
    rows,
    flow(
      P.filter((x) => x.n),
      P.groupBy((x) => x.at),
    ),
  ),
).toEqualTypeOf<Map<Date, Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => [x.a, x.n],
      P.filtering(
        (x) => x.b,
        P.partitioningBy(
          (x) => x.n,
          P.teeing([P.topKBy(3, (x) => x.b), P.mapping((x) => x.at, P.max())]),
        ),
      ),
    ),
  ),
).toEqualTypeOf<
  Map<readonly [string, number | null], [[Row[], Date | undefined], [Row[], Date | undefined]]>
>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      P.flow(
        P.map((x) => x.b),
        P.take(2),
        P.toSet(),
      ),
    ),
  ),
).toEqualTypeOf<Map<string, Set<number>>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      (group) => [...group][0],
    ),
  ),
).toEqualTypeOf<Map<string, Row>>()
expectTypeOf(P.pipe(rows, P.groupingBy(wideKey))).toEqualTypeOf<Map<number, Row[]>>()
expectTypeOf(P.pipe(rows, P.groupingBy(wideKey, P.first()))).toEqualTypeOf<
  Map<number, Row | undefined>
>()

declare class Sorted<K, V> extends Map<K, V> {
  firstKey(): K
}
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      P.counting(),
      () => new Map(),
    ),
  ),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      P.counting(),
      () => new Sorted<string, number>(),
    ),
  ),
).toEqualTypeOf<Sorted<string, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      undefined,
      () => new Map(),
    ),
  ),
).toEqualTypeOf<Map<string, Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toMap(
      (x) => x.a,
      (x) => x.b,
      undefined,
      () => new Sorted<string, number>(),
    ),
  ),
).toEqualTypeOf<Sorted<string, number>>()

expectTypeOf(P.pipe(rows, P.toArray())).toEqualTypeOf<Row[]>()
expectTypeOf(P.pipe(rows, P.toSet())).toEqualTypeOf<Set<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toCollection(() => new Set<Row>()),
  ),
).toEqualTypeOf<Set<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toCollection(() => new Set()),
  ),
).toEqualTypeOf<Set<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toCollection(() => []),
  ),
).toEqualTypeOf<Row[]>()
expectTypeOf(P.pipe(pairs, P.toMap())).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.pipe(rows, P.toMap(wideKey))).toEqualTypeOf<Map<number, Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toMap(
      (x) => [x.a],
      (x) => x.b,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Map<readonly [string], number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toMap(
      (x) => x.a,
      undefined,
      (a, b) => (a.b > b.b ? a : b),
    ),
  ),
).toEqualTypeOf<Map<string, Row>>()
expectTypeOf(P.pipe(pairs, P.toObject())).toEqualTypeOf<Record<string, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toObject((x) => x.b),
  ),
).toEqualTypeOf<Record<number, Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toObject(
      (x) => (x.b ? 'yes' : 'no'),
      (x) => x.b,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Partial<Record<'yes' | 'no', number>>>()
expectTypeOf(
  P.pipe(
    rows,
    P.toTree(
      (x) => x.b,
      (x) => x.n,
    ),
  ),
).toEqualTypeOf<P.TreeNode<Row>[]>()
expectTypeOf(P.pipe(rows, P.groupBy(wideKey))).toEqualTypeOf<Map<number, Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.countBy((x) => x.b > 0),
  ),
).toEqualTypeOf<Map<boolean, number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingWith((a, b) => a.b < b.b, { match: 'any' }),
  ),
).toEqualTypeOf<Row[][]>()
expectTypeOf(P.pipe(rows, P.partitioningBy(wideTest))).toEqualTypeOf<[Row[], Row[]]>()
expectTypeOf(P.pipe(mixed, P.partitioningBy(isString))).toEqualTypeOf<[string[], number[]]>()
expectTypeOf(
  P.pipe(
    mixed,
    P.partitioningBy(
      isString,
      P.mapping((text) => text.length),
      P.summing(),
    ),
  ),
).toEqualTypeOf<[number[], number]>()
expectTypeOf(
  P.pipe(
    rows,
    P.partitioningBy(
      (x) => x.n,
      P.summing((x) => x.b),
      P.mapping((x) => x.a),
    ),
  ),
).toEqualTypeOf<[number, string[]]>()
expectTypeOf(
  P.pipe(
    rows,
    P.partitioningBy((x) => x.b > 0, P.counting(), P.toArray()),
  ),
).toEqualTypeOf<[number, Row[]]>()
expectTypeOf(P.pipe(rows, P.filtering(wideTest))).toEqualTypeOf<Row[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.filtering(
      (x) => x.b > 0,
      P.mapping((x) => x.a),
    ),
  ),
).toEqualTypeOf<string[]>()
expectTypeOf(
  P.pipe(
    mixed,
    P.filtering(
      isString,
      P.mapping((text) => text.length),
    ),
  ),
).toEqualTypeOf<number[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.flatMapping((x) => [x.at], P.toSet()),
  ),
).toEqualTypeOf<Set<Date>>()
expectTypeOf(
  P.pipe(
    rows,
    P.collectingAndThen(
      P.maxBy((x) => x.b),
      (x) => x?.a,
    ),
  ),
).toEqualTypeOf<string | undefined>()
expectTypeOf(P.pipe(rows, P.counting())).toEqualTypeOf<number>()
expectTypeOf(P.pipe(maybes, P.teeing([P.summing(), P.averaging(), P.summarizing()]))).toEqualTypeOf<
  [number, number | undefined, P.Summary]
>()
expectTypeOf(
  P.pipe(
    rows,
    P.averaging((x) => x.n),
  ),
).toEqualTypeOf<number | undefined>()
expectTypeOf(
  P.pipe(
    rows,
    P.summingBigInt((x) => BigInt(x.b)),
  ),
).toEqualTypeOf<bigint>()
expectTypeOf(P.pipe(numbers, P.joining(', '))).toEqualTypeOf<string>()
expectTypeOf(
  P.pipe(numbers, P.teeing([P.min(), P.max(), P.minAll(), P.topK(1), P.bottomK(1)])),
).toEqualTypeOf<[number | undefined, number | undefined, number[], number[], number[]]>()
expectTypeOf(P.pipe(rows, P.min(wideOrder))).toEqualTypeOf<Row | undefined>()
expectTypeOf(P.pipe(rows, P.max(P.comparing((x) => x.at)))).toEqualTypeOf<Row | undefined>()
expectTypeOf(
  P.pipe(rows, P.teeing({ low: P.minBy((x) => x.n), high: P.maxBy(wideKey) })),
).toEqualTypeOf<{ low: Row | undefined; high: Row | undefined }>()
expectTypeOf(
  P.pipe(
    numbers,
    P.minAll(
      undefined,
      P.mapping((n) => n.toFixed()),
    ),
  ),
).toEqualTypeOf<string[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.maxAll(
      (a, b) => a.b - b.b,
      P.mapping((x) => x.a),
    ),
  ),
).toEqualTypeOf<string[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.minAllBy(
      (x) => x.at,
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(
    rows,
    P.maxAllBy(wideKey),
    P.topK(3, wideOrder),
    P.topKBy(2, (x) => x.n),
    P.bottomKBy(1, wideKey),
  ),
).toEqualTypeOf<Row[]>()
expectTypeOf(
  P.pipe(rows, P.teeing([P.first(), P.last(), P.nth(1), P.find(wideTest), P.single()])),
).toEqualTypeOf<[Row | undefined, Row | undefined, Row | undefined, Row | undefined, Row]>()
expectTypeOf(P.pipe(mixed, P.find(isString))).toEqualTypeOf<string | undefined>()
expectTypeOf(
  P.pipe(
    rows,
    P.findIndex((x) => x.b),
  ),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(rows, P.teeing([P.some((x) => x.b), P.every((x) => x.b), P.none(wideTest), P.first()])),
).toEqualTypeOf<[boolean, boolean, boolean, Row | undefined]>()
expectTypeOf(P.pipe(maybes, P.includes(3))).toEqualTypeOf<boolean>()
expectTypeOf(
  P.pipe(
    rows,
    P.sequenceEqual(numbers, (x, n) => x.b === n),
  ),
).toEqualTypeOf<boolean>()
expectTypeOf(
  P.pipe(
    numbers,
    P.reducing((a, b) => a + b),
  ),
).toEqualTypeOf<number | undefined>()
expectTypeOf(
  P.pipe(
    numbers,
    P.reducing(0, (a, b) => a + b),
  ),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(
    rows,
    P.reduce((sum, x, index) => sum + x.b * index, 0),
  ),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(
    rows,
    P.fold(
      () => new Set<string>(),
      (set, x) => set.add(x.a),
    ),
  ),
).toEqualTypeOf<Set<string>>()
expectTypeOf(
  P.pipe(
    rows,
    P.forEach((x) => x.a),
  ),
).toEqualTypeOf<void>()
expectTypeOf(P.pipe([numbers], P.intersecting())).toEqualTypeOf<Set<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.mergingAll(
      (a, b) => a.a === b.a,
      (a, b) => ({ ...a, b: b.b }),
    ),
  ),
).toEqualTypeOf<Row[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.mergingAll(wideOrder, (a) => a),
  ),
).toEqualTypeOf<Row[]>()
expectTypeOf(P.pipe(rows, P.partial(P.summing((x) => x.b)))).toEqualTypeOf<P.PartialState<number>>()
expectTypeOf(
  P.pipe([P.partial(P.counting())(rows)], P.combining(P.counting())),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(
    rows,
    P.collector({
      init: () => ({ sum: 0 }),
      step: (state, x) => (state.sum += x.b),
      finish: (state) => state.sum,
    }),
  ),
).toEqualTypeOf<number>()
expectTypeOf(
  P.pipe(rows, P.collector({ init: () => new Set<string>(), step: (set, x) => set.add(x.a) })),
).toEqualTypeOf<Set<string>>()

// A named callback that takes a wider type does not widen the collectors beside it.
expectTypeOf(
  P.pipe(
    rows,
    P.teeing({ total: P.summing(wideKey), all: P.toArray(), names: P.mapping((x) => x.a) }),
  ),
).toEqualTypeOf<{ total: number; all: Row[]; names: string[] }>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.a, P.summing(wideKey)),
  ),
).toEqualTypeOf<Map<string, number>>()
const total = P.summing(wideKey)
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.a, total),
  ),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.pipe(rows, P.teeing({ total, all: P.toArray() }))).toEqualTypeOf<{
  total: number
  all: Row[]
}>()

// @ts-expect-error parentheses forgotten
P.pipe(rows, P.toArray)
// @ts-expect-error parentheses forgotten
P.groupingBy(wideKey, P.counting)
// Outside a pipe, one annotation serves the whole collector.
expectTypeOf(
  P.groupingBy((x: Row) => x.a, P.teeing({ n: P.counting(), top: P.maxBy((x) => x.b) })),
).toEqualTypeOf<P.Collector<Row, Map<string, { n: number; top: Row | undefined }>>>()
expectTypeOf(P.groupingBy((x) => x.b, total)).toEqualTypeOf<
  P.Collector<{ b: number }, Map<number, number>>
>()
expectTypeOf(
  P.filtering(
    (x: Row) => x.b > 0,
    P.mapping((x) => x.a),
  ),
).toEqualTypeOf<P.Collector<Row, string[]>>()
expectTypeOf(
  P.partitioningBy(
    (x: Row) => x.n,
    P.first(),
    P.summing((x) => x.b),
  ),
).toEqualTypeOf<P.Collector<Row, [Row | undefined, number]>>()
expectTypeOf(
  P.partitioningBy((x: string | number): x is string => x === '', P.toArray(), P.summing()),
).toEqualTypeOf<P.Collector<string | number, [string[], number]>>()
expectTypeOf(P.groupBy((x: Row) => x.a)).toEqualTypeOf<P.Collector<Row, Map<string, Row[]>>>()
expectTypeOf(
  P.pipe(
    mixed,
    P.partitioningBy((x): x is string => x === '', P.toArray(), P.summing()),
  ),
).toEqualTypeOf<[string[], number]>()

// @ts-expect-error strings are not summed
P.pipe(['1'], P.summing())
// @ts-expect-error objects have no natural order
P.pipe(rows, P.max())
// @ts-expect-error a primitive state cannot be mutated
P.collector({ init: () => 0, step: () => 0 })
// prettier-ignore
// @ts-expect-error the collection holds another type
P.pipe(rows, P.toCollection(() => new Set<string>()))
// @ts-expect-error the states are another collector's
P.combining(P.joining())([P.partial(P.counting())(rows)])

// An order may be chosen at run time, and a value function may be composed.
declare const maybeOrder: P.Comparator<number> | undefined
expectTypeOf(
  P.pipe(numbers, P.sorted(maybeOrder), P.topK(2, maybeOrder), P.max(maybeOrder)),
).toEqualTypeOf<number | undefined>()
expectTypeOf(
  P.pipe(
    rows,
    P.toMap(
      (x) => x.b,
      flow((x) => x.a, String),
    ),
  ),
).toEqualTypeOf<Map<number, string>>()

// A stored teeing takes its element type from an annotated member.
expectTypeOf(P.teeing({ total: P.summing((x: Row) => x.b), n: P.counting() })).toEqualTypeOf<
  P.Collector<Row, { total: number; n: number }>
>()
expectTypeOf(P.teeing([P.counting(), P.maxBy((x: Row) => x.b)])).toEqualTypeOf<
  P.Collector<Row, [number, Row | undefined]>
>()
