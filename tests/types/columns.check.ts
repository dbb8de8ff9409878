import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, rows, type Row } from './rows.js'

expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.a),
  ),
).toEqualTypeOf<Iterable<string | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.leadOf((x) => x.b, 2),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
declare const sized: { size: 'S' | 'L'; tags: string[] }[]
declare const maybe: number | undefined
expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.b, 1, 0),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.leadOf((x) => x.b, 1, null),
  ),
).toEqualTypeOf<Iterable<number | null>>()
expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.b, 1, maybe),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
expectTypeOf(
  P.pipe(
    sized,
    P.lagOf((x) => x.size, 1, 'S'),
  ),
).toEqualTypeOf<Iterable<'S' | 'L'>>()
P.pipe(
  sized,
  P.lagOf((x) => x.tags, 1, []),
) satisfies Iterable<string[]>
export const previous = <T, V>(xs: T[], f: (x: T) => V, zero: V): Iterable<V> =>
  P.pipe(xs, P.lagOf(f, 1, zero))
expectTypeOf(P.pipe(maybes, P.shareOf())).toEqualTypeOf<Iterable<number | undefined>>()
// @ts-expect-error rows are no numbers
P.pipe(rows, P.shareOf())
expectTypeOf(P.pipe(rows, P.rankOf([(x) => x.n, 'desc'], { ties: 'dense' }))).toEqualTypeOf<
  Iterable<number>
>()

expectTypeOf(
  P.pipe(
    rows,
    P.rolling(
      3,
      P.summing((x) => x.b),
      { center: true },
    ),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.rolling(
      3,
      P.summing((x) => x.b),
      { minSize: 3 },
    ),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
declare const options: P.RollingOptions
expectTypeOf(P.pipe(rows, P.rolling(3, P.counting(), options))).toEqualTypeOf<
  Iterable<number | undefined>
>()

// derive

type Maybe = number | undefined
expectTypeOf(
  P.pipe(
    rows,
    P.aggregateBy('a', { total: P.summing((x) => x.b) }),
    P.derive({
      twice: (m) => m.total * 2,
      tags: (m) => [m.a],
      share: P.shareOf((m) => m.total),
      soFar: P.running(P.summing((m) => m.total)),
      before: P.lagOf((m) => m.a),
      place: P.rankOf([(m) => m.total, 'desc']),
      trend: P.rolling(
        3,
        P.averaging((m) => m.total),
        { center: true },
      ),
      typical: P.median((m) => m.total),
      all: P.mapping((m) => m.a),
      names: P.flow(
        P.map((m) => m.a),
        P.joining(),
      ),
      n: P.counting(),
    }),
    P.toArray(),
  ),
).toEqualTypeOf<
  {
    a: string
    total: number
    twice: number
    tags: string[]
    share: Maybe
    soFar: number
    before: string | undefined
    place: number
    trend: Maybe
    typical: Maybe
    all: string[]
    names: string
    n: number
  }[]
>()

type Replaced = { b: number; n: number | null; at: Date; a: number }
expectTypeOf(P.pipe(rows, P.derive({ a: (x) => x.a.length }, { by: 'b' }))).toEqualTypeOf<
  Iterable<Replaced>
>()
expectTypeOf(P.pipe(rows, P.derive({ a: P.counting() }, { by: ['a', 'n'] }))).toEqualTypeOf<
  Iterable<Replaced>
>()
expectTypeOf(P.pipe(rows, P.derive({ a: () => Math.random() }, { by: (x) => x.at }))).toEqualTypeOf<
  Iterable<Replaced>
>()

declare const shapes: ({ kind: 'a'; a: 1 } | { kind: 'b'; b: 2 })[]
expectTypeOf(P.pipe(shapes, P.derive({ n: P.counting() }), P.toArray())).toEqualTypeOf<
  ({ kind: 'a'; a: 1; n: number } | { kind: 'b'; b: 2; n: number })[]
>()

const storedColumns = P.derive({ a: (x: Row) => x.a.length }, { by: 'b' })
expectTypeOf(P.pipe(rows, storedColumns)).toEqualTypeOf<Iterable<Replaced>>()
const storedSteps = P.derive(
  { a: P.running(P.summing((x: Row) => x.b)), b: P.counting() },
  { by: 'a' },
)
expectTypeOf(storedSteps(rows)).toEqualTypeOf<
  Iterable<{ n: number | null; at: Date; a: number; b: number }>
>()
const storedByKey = P.derive({ a: P.running(P.summing((x) => x.b)) }, { by: (x: Row) => x.a })
expectTypeOf(storedByKey(rows)).toEqualTypeOf<Iterable<Replaced>>()
const storedFirst = P.derive({ a: (x: Row) => x.a.length, b: P.summing((x) => x.b), n: (x) => x.n })
expectTypeOf(storedFirst(rows)).toEqualTypeOf<Iterable<Replaced>>()
const storedWithNoCallback = P.derive({ n: P.counting() }, { by: 'a' })
expectTypeOf(
  P.pipe(
    rows,
    storedWithNoCallback,
    P.map((x) => x.n),
  ),
).toEqualTypeOf<Iterable<number>>()
// @ts-expect-error no such column
P.derive({ a: (x: Row) => x.b }, { by: 'c' })
// @ts-expect-error numbers are no rows
P.pipe([1], P.derive({ n: P.counting() }))

// aggregateFor

declare const names: string[]
declare const chosen: ('a' | 'b')[]
expectTypeOf(
  P.pipe(rows, P.aggregateFor(['x', 'y'], 'a', { sum: P.summing((x) => x.b) })),
).toEqualTypeOf<{ a: 'x' | 'y'; sum: number }[]>()
expectTypeOf(
  P.pipe(rows, P.aggregateFor(P.range(3), ['n'], { sum: P.summing((x) => x.b) })),
).toEqualTypeOf<{ n: number; sum: number }[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.aggregateFor(names, { day: (x) => x.at.toJSON() }, { sum: P.summing((x) => x.b) }),
  ),
).toEqualTypeOf<{ day: string; sum: number }[]>()
expectTypeOf(
  P.pipe(rows, P.aggregateFor(P.pipe([1], P.product(names)), ['n', 'a'], { count: P.counting() })),
).toEqualTypeOf<{ n: number; a: string; count: number }[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.aggregateFor([[1, 'x']], { k: (x) => x.n, l: (x) => x.a }, { count: P.counting() }),
  ),
).toEqualTypeOf<{ k: 1; l: 'x'; count: number }[]>()
expectTypeOf(
  P.pipe(rows, P.aggregateFor([['x', 1]], chosen, { count: P.counting() })),
).toEqualTypeOf<{ a?: string; b?: number; count: number }[]>()
const storedByName = P.aggregateFor(names, 'a', { sum: P.summing((x: Row) => x.b) })
expectTypeOf(storedByName(rows)).toEqualTypeOf<{ a: string; sum: number }[]>()
const storedByRecord = P.aggregateFor(names, { k: (x: Row) => x.a }, { sum: P.summing((x) => x.b) })
expectTypeOf(storedByRecord(rows)).toEqualTypeOf<{ k: string; sum: number }[]>()
// @ts-expect-error numbers never match strings
P.pipe(rows, P.aggregateFor([1], 'a', { count: P.counting() }))
// @ts-expect-error nor in a record
P.pipe(rows, P.aggregateFor([1], { k: (x) => x.a }, { count: P.counting() }))
// @ts-expect-error the columns are swapped
P.pipe(rows, P.aggregateFor([['x', 1]], ['b', 'a'], { count: P.counting() }))
// @ts-expect-error two keys need arrays
P.pipe(rows, P.aggregateFor(names, ['a', 'b'], { count: P.counting() }))

declare const name: string
const withComputed = P.pipe(
  rows,
  P.derive({ [`${name}Share`]: P.shareOf((x) => x.b), b: (x) => x.a }),
  P.derive({ twice: (x) => x.a.repeat(2) }),
  P.toArray(),
)[0]
expectTypeOf(withComputed.at).toEqualTypeOf<Date>()
expectTypeOf(withComputed.b).toEqualTypeOf<string>()
expectTypeOf(withComputed.twice).toEqualTypeOf<string>()
expectTypeOf(withComputed[`${name}Share`]).toEqualTypeOf<string | number | undefined>()
