import { expectTypeOf } from 'expect-type'
import { flow } from 'fp-ts/lib/function.js'
import { not } from 'fp-ts/lib/Predicate.js'
import * as P from 'pipefold'
import {
  isString,
  maybes,
  mixed,
  numbers,
  owners,
  pairs,
  rows,
  wideKey,
  wideOrder,
  wideTest,
  type Owner,
  type Row,
} from './rows.js'

expectTypeOf(P.range(3)).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.iterate(1, (n) => n * 2)).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.generate(() => new Date())).toEqualTypeOf<Iterable<Date>>()
expectTypeOf(P.repeat('a')).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.recurrence([0n, 1n], (a, b) => a + b)).toEqualTypeOf<Iterable<bigint>>()

expectTypeOf(
  P.pipe(
    rows,
    P.map((x, index) => x.b + index),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.filter((x) => x.b),
    P.filter(wideTest),
    P.tap(wideKey),
    P.tap((x) => x.a),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(mixed, P.filter(isString))).toEqualTypeOf<Iterable<string>>()
expectTypeOf(
  P.pipe(
    mixed,
    P.filter((x): x is number => x !== ''),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(['a', 1] as const, P.filter(isString))).toEqualTypeOf<Iterable<'a'>>()
expectTypeOf(P.filter((n: number) => n > 0)).toEqualTypeOf<P.Operator<number, number>>()
expectTypeOf(P.filter(isString)(mixed)).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(maybes, P.filterNonNull())).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.flatMap((x) => new Set([x.a])),
  ),
).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe([rows], P.flatten())).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.take(1),
    P.drop(1),
    P.takeLast(1),
    P.dropLast(1),
    P.cycle(),
    P.reverse(),
    P.memoize(),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.takeWhile((x) => x.b),
    P.takeWhile(wideTest),
    P.dropWhile((x) => x.b),
    P.dropWhile(wideTest),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(mixed, P.takeWhile(isString))).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(rows, P.enumerate())).toEqualTypeOf<Iterable<[number, Row]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.scan((sum, x) => sum + x.b, 0),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(numbers, P.concat(['a'], numbers))).toEqualTypeOf<Iterable<string | number>>()
expectTypeOf(P.pipe(rows, P.prepend(rows), P.concat([]))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(numbers, P.intersperse('a'))).toEqualTypeOf<Iterable<string | number>>()
expectTypeOf(P.pipe(numbers, P.intersperse(0))).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(numbers, P.zip(rows, ['a']))).toEqualTypeOf<Iterable<[number, Row, string]>>()
expectTypeOf(P.pipe(numbers, P.zipLongest(rows))).toEqualTypeOf<
  Iterable<[number | undefined, Row | undefined]>
>()
expectTypeOf(
  P.pipe(
    numbers,
    P.zipWith(rows, (n, x) => n + x.a),
  ),
).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(numbers, P.product(rows, ['a']))).toEqualTypeOf<
  Iterable<[number, Row, string]>
>()
expectTypeOf(P.pipe(rows, P.pairwise())).toEqualTypeOf<Iterable<[Row, Row]>>()
expectTypeOf(P.pipe(rows, P.windows(2), P.chunk(2, { partial: false }))).toEqualTypeOf<
  Iterable<Row[][]>
>()
expectTypeOf(P.pipe(rows, P.combinations(2), P.permutations())).toEqualTypeOf<Iterable<Row[][]>>()
expectTypeOf(P.pipe(maybes, P.sorted())).toEqualTypeOf<Iterable<number | null | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sorted((a, b) => a.b - b.b),
    P.sorted(wideOrder),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sortBy((x) => x.n, [(x) => [x.at, x.a], 'desc']),
    P.sortBy(wideKey),
    P.sortBy(wideKey, (x) => x.b),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sortWhere(
      (x) => x.n,
      P.comparing((x) => x.a),
    ),
    P.sortWhere(wideTest, wideOrder),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    numbers,
    P.sortWhere((n) => n > 0),
    P.mergeSorted([numbers]),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.mergeSorted(
      [rows],
      P.comparing((x) => x.at),
    ),
    P.mergeSorted([rows], wideOrder),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.distinct(),
    P.distinctBy((x) => [x.a], { keep: 'last' }),
    P.distinctBy(wideKey),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.distinctUntilChanged(),
    P.distinctUntilChanged((a, b) => a.a === b.a),
    P.disjointBy((x) => [x.a]),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.duplicatesBy(
      (x) => x.a,
      (x) => x.b,
    ),
    P.uniquesBy(wideKey),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.withGroup((x) => x.a),
  ),
).toEqualTypeOf<Iterable<[Row, Row[]]>>()
expectTypeOf(P.pipe(rows, P.withGroup(wideKey, P.joining()))).toEqualTypeOf<
  Iterable<[Row, string]>
>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupAdjacent(
      (x) => [x.a, x.b],
      P.summing((x) => x.b),
    ),
  ),
).toEqualTypeOf<Iterable<[readonly [string, number], number]>>()
expectTypeOf(P.pipe(rows, P.groupAdjacent(wideKey))).toEqualTypeOf<Iterable<[number, Row[]]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupRuns((a, b) => a.b < b.b),
  ),
).toEqualTypeOf<Iterable<Row[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupRuns(
      (a, b) => a.b < b.b,
      P.mapping((x) => x.a),
    ),
  ),
).toEqualTypeOf<Iterable<string[]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.collapse(
      (a, b) => a.a === b.a,
      (a, b) => ({ ...a, b: a.b + b.b }),
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.collapse(wideOrder, (a) => a),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.rolling(
      3,
      P.maxBy((x) => x.b),
    ),
  ),
).toEqualTypeOf<Iterable<Row | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.rollingBy(
      (x) => x.at,
      1000,
      P.summarizing((x) => x.n),
    ),
  ),
).toEqualTypeOf<Iterable<P.Summary>>()
expectTypeOf(
  P.pipe(
    rows,
    P.union(rows, (x) => x.a),
    P.intersect(rows, (x) => x.a),
    P.except(rows, wideKey),
    P.except([]),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(numbers, P.union(['a']))).toEqualTypeOf<Iterable<string | number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.innerJoin(
      owners,
      (x) => x.a,
      (owner) => owner.id,
    ),
  ),
).toEqualTypeOf<Iterable<[Row, Owner]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.leftJoin(
      rows,
      (x) => [x.a, x.n],
      (x) => [x.a, x.b],
    ),
  ),
).toEqualTypeOf<Iterable<[Row, Row | undefined]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.fullJoin(numbers, wideKey, (n) => n),
  ),
).toEqualTypeOf<Iterable<[Row | undefined, number | undefined]>>()
expectTypeOf(
  P.pipe(
    rows,
    P.semiJoin(
      numbers,
      (x) => x.n,
      (n) => n,
    ),
    P.antiJoin(
      maybes,
      (x) => x.b,
      (n) => n,
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(pairs, P.keys())).toEqualTypeOf<Iterable<string>>()
expectTypeOf(P.pipe(pairs, P.values())).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    pairs,
    P.mapKeys((key, value) => [key, value]),
  ),
).toEqualTypeOf<Iterable<[readonly [string, number], number]>>()
expectTypeOf(
  P.pipe(
    pairs,
    P.mapValues((value, key) => key.repeat(value)),
  ),
).toEqualTypeOf<Iterable<[string, string]>>()
expectTypeOf(P.pipe(rows, P.tee())).toEqualTypeOf<[Iterable<Row>, Iterable<Row>]>()
expectTypeOf(P.pipe(rows, P.tee(3))).toEqualTypeOf<[Iterable<Row>, Iterable<Row>, Iterable<Row>]>()
expectTypeOf(P.pipe(rows, P.tee(rows.length))).toEqualTypeOf<Iterable<Row>[]>()
expectTypeOf(
  P.pipe(
    rows,
    P.operator((emit) => ({ step: (x) => x.b && emit(x) })),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.operator<Row, string>((emit) => ({ step: (x) => emit(x.a) }))).toEqualTypeOf<
  P.Operator<Row, string>
>()
expectTypeOf(
  P.pipe(
    rows,
    P.flow(
      P.filter((x) => x.b),
      P.map((x) => x.a),
    ),
  ),
).toEqualTypeOf<Iterable<string>>()
expectTypeOf(
  P.flow(
    P.map((x: Row) => x.b),
    P.take(2),
    P.summing(),
  )(rows),
).toEqualTypeOf<number>()

expectTypeOf(
  P.pipe(
    numbers,
    P.sorted(P.naturalOrder),
    P.sorted(P.reversed()),
    P.sorted(P.explicitOrder([2, 1])),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(maybes, P.sorted(P.nullsFirst()), P.sorted(P.nullsLast((a, b) => a - b))),
).toEqualTypeOf<Iterable<number | null | undefined>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sorted(
      P.thenComparing(
        P.comparing((x) => x.a, new Intl.Collator().compare),
        P.reversed(P.comparing((x) => x.at)),
        P.comparing((x) => x.n, P.nullsLast(P.reversed())),
        P.comparing((x) => x.a, P.explicitOrder(['a'])),
      ),
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()

// Callbacks that are composed point-free get the element type too.
expectTypeOf(
  P.pipe(rows, P.filter(not((x) => x.b > 0)), P.distinctBy(flow((x) => x.a, String))),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(rows, P.sorted(P.thenComparing(P.comparing(wideKey), wideOrder))),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.sorted(
    P.thenComparing(
      P.comparing((x: Row) => x.a),
      P.comparing((x) => x.b),
    ),
  ),
).toEqualTypeOf<P.Operator<Row, Row>>()
expectTypeOf(
  P.sortBy(
    (x: Row) => x.a,
    (x) => x.b,
  ),
).toEqualTypeOf<P.Operator<Row, Row>>()
const keys: P.SortKey<Row>[] = [[(x) => x.a, 'desc']]
expectTypeOf(P.pipe(rows, P.sortBy(...keys))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.sortBy(
      (x) => x.a,
      wideKey,
      (x) => x.at,
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  P.pipe(
    rows,
    P.duplicatesBy(wideKey, (x) => x.a),
  ),
).toEqualTypeOf<Iterable<Row>>()

// @ts-expect-error the callback needs another type
P.pipe(numbers, P.filter(wideTest))
// @ts-expect-error parentheses forgotten
P.pipe(rows, P.distinct)
// @ts-expect-error a string is not flattened
P.pipe(['a'], P.flatten())
// @ts-expect-error a string is not flattened
P.flatMap((x: Row) => x.a)
// @ts-expect-error objects have no natural order
P.pipe(rows, P.sorted())
// @ts-expect-error objects have no natural order
P.sortBy((x: Row) => x)
// @ts-expect-error a nullable key needs an order that places nulls
P.comparing((x: Row) => x.n)
// prettier-ignore
// @ts-expect-error this order does not place nulls
P.comparing((x: Row) => x.n, (a: number, b: number) => a - b)
// @ts-expect-error the keys cannot match
P.innerJoin(owners, wideKey, (owner) => owner.id)
// @ts-expect-error a Promise is no source
P.pipe(Promise.resolve(rows), P.take(1))

// Generic code can pass its own type parameters on.
export const keep = <T>(test: (value: T) => boolean): P.Operator<T, T> => P.filter(test)
export const tally = <T extends { b: number }, K>(
  values: Iterable<T>,
  key: (value: T) => K,
): Map<K, T[]> =>
  P.pipe(
    values,
    P.filter((x) => x.b),
    P.distinctBy(key),
    P.sorted(wideOrder),
    P.groupingBy(
      key,
      P.topKBy(2, (x) => x.b),
    ),
  )
export const index = <T, K>(key: (value: T) => K): P.Collector<T, Map<K, T[]>> =>
  P.flow(P.distinctBy(key), P.groupBy(key))

// A comparator for a wider type does not hide the element type from the others.
expectTypeOf(
  P.pipe(
    rows,
    P.sorted(
      P.thenComparing(
        wideOrder,
        P.comparing((x) => x.a),
        P.explicitOrder(rows),
      ),
    ),
  ),
).toEqualTypeOf<Iterable<Row>>()
