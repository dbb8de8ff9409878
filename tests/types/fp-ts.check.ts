import { expectTypeOf } from 'expect-type'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Kind } from 'fp-ts/HKT'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Separated } from 'fp-ts/lib/Separated.js'
import * as T from 'fp-ts/lib/Task.js'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { isString, mixed, numbers, rows, type Row } from './rows.js'

declare const options: O.Option<Row>[]
declare const eithers: E.Either<string, Row>[]
declare const registered: Kind<F.URI, Row>
expectTypeOf(registered).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(F.Functor.map(rows, (x) => x.a)).toEqualTypeOf<Iterable<string>>()
expectTypeOf(sequenceT(F.Apply)(rows, numbers)).toEqualTypeOf<Iterable<[Row, number]>>()
expectTypeOf(sequenceS(F.Applicative)({ x: rows, n: F.of(1) })).toEqualTypeOf<
  Iterable<{ x: Row; n: number }>
>()
expectTypeOf(F.Chain.chain(rows, (x) => F.Monad.of(x.b))).toEqualTypeOf<Iterable<number>>()
expectTypeOf(F.Alternative.alt(rows, () => rows)).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(F.Filterable.filter(mixed, isString)).toEqualTypeOf<Iterable<string>>()
expectTypeOf(F.Foldable.reduce(rows, 0, (sum, x) => sum + x.b)).toEqualTypeOf<number>()
expectTypeOf(F.Traversable.traverse(O.Applicative)(rows, (x) => O.some(x.a))).toEqualTypeOf<
  O.Option<Iterable<string>>
>()
expectTypeOf(F.Unfoldable.unfold(0, (n) => O.some(['a', n]))).toEqualTypeOf<Iterable<string>>()
expectTypeOf(F.unfold(0, (n) => O.some([n > 0, n + 1]))).toEqualTypeOf<Iterable<boolean>>()
expectTypeOf(
  P.pipe(rows, sequenceS(F.CollectorApplicative)({ n: P.counting<Row>(), top: P.last<Row>() })),
).toEqualTypeOf<{ n: number; top: Row | undefined }>()
expectTypeOf(
  P.pipe(
    F.Do,
    F.bind('x', () => rows),
    F.bind('a', ({ x }) => [x.a]),
  ),
).toEqualTypeOf<Iterable<{ readonly x: Row; readonly a: string }>>()
expectTypeOf(P.pipe(rows, F.bindTo('x'))).toEqualTypeOf<Iterable<{ readonly x: Row }>>()
expectTypeOf(
  P.pipe(
    rows,
    F.traverse(T.ApplicativeSeq)((x) => T.of(x.a)),
  ),
).toEqualTypeOf<T.Task<Iterable<string>>>()
expectTypeOf(P.pipe(eithers, F.sequence(E.Applicative))).toEqualTypeOf<
  E.Either<string, Iterable<Row>>
>()
expectTypeOf(P.pipe([rows], F.concatAll(F.getMonoid<Row>()))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(F.getEq(N.Eq)).toEqualTypeOf<Eq<Iterable<number>>>()
expectTypeOf(
  P.pipe(
    rows,
    F.filterMap((x) => O.fromNullable(x.n)),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(P.pipe(options, F.compact())).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(eithers, F.rights())).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(P.pipe(eithers, F.lefts())).toEqualTypeOf<Iterable<string>>()
expectTypeOf(
  P.pipe(
    rows,
    F.partitionMap((x) => (x.b ? E.right(x.b) : E.left(x.a))),
  ),
).toEqualTypeOf<Separated<string[], number[]>>()
expectTypeOf(
  P.pipe(rows, P.teeing([F.head(), F.lastOption(), F.findFirst((x) => x.b)])),
).toEqualTypeOf<[O.Option<Row>, O.Option<Row>, O.Option<Row>]>()
expectTypeOf(P.pipe(mixed, F.findFirst(isString))).toEqualTypeOf<O.Option<string>>()
expectTypeOf(
  P.pipe(
    rows,
    F.findFirstMap((x) => O.fromNullable(x.n)),
  ),
).toEqualTypeOf<O.Option<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy(
      (x) => x.a,
      F.foldMap(N.MonoidSum)((x) => x.b),
    ),
  ),
).toEqualTypeOf<Map<string, number>>()
expectTypeOf(P.pipe(options, F.sequenceOption())).toEqualTypeOf<O.Option<Row[]>>()
expectTypeOf(P.pipe(eithers, F.sequenceEither())).toEqualTypeOf<E.Either<string, Row[]>>()
expectTypeOf(P.pipe(numbers, P.sorted(F.fromOrd(N.Ord)), F.uniq(N.Eq))).toEqualTypeOf<
  Iterable<number>
>()
expectTypeOf(F.toOrd(P.comparing((x: Row) => x.a))).toEqualTypeOf<Ord<Row>>()

// prettier-ignore
// @ts-expect-error the name is taken
P.pipe(rows, F.bind('a', () => numbers))
expectTypeOf([F.URI] as const).toEqualTypeOf<readonly ['Iterable']>()
