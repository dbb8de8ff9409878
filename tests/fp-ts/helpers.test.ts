import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as Monoid from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { expectTidy, naturals, once, tracked, upTo } from '../support/sources.js'

test('sequenceS and sequenceT give the product, of one-shot sources too', () => {
  expect(F.Apply.URI).toBe(F.URI)
  expect([...sequenceT(F.Apply)(once([1, 2]), once('ab'))]).toEqual(
    sequenceT(RA.Apply)([1, 2], ['a', 'b']),
  )
  expect([...sequenceS(F.Apply)({ n: [1, 2], s: ['a'] })]).toEqual([
    { n: 1, s: 'a' },
    { n: 2, s: 'a' },
  ])
})

test('joined collectors make one pass, stop early and combine', () => {
  const source = tracked(naturals())
  expect(
    sequenceS(F.CollectorApplicative)({
      a: P.first(),
      b: P.nth(2),
      c: F.CollectorApplicative.of('c'),
    })(source),
  ).toEqual({ a: 0, b: 2, c: 'c' })
  expect(source.log.reads).toBe(3)
  expectTidy(source)
  const both = sequenceT(F.CollectorApplicative)(P.summing(), F.foldMap(S.Monoid)(String))
  expect(P.combining(both)(structuredClone([[1, 2], [3]].map(P.partial(both))))).toEqual([6, '123'])
})

test("do-notation equals ReadonlyArray's", () => {
  const run = (M) => [
    ...pipe(
      M.Do,
      M.bind('a', () => [1, 2]),
      M.bind('b', ({ a }) => upTo(a)),
    ),
  ]
  expect(run({ Do: F.Do, bind: F.bind })).toEqual(run(RA))
})

test('unfold and alt are lazy', () => {
  const step = jest.fn((n) => O.some([n, n + 1]))
  const numbers = F.Alternative.alt(F.unfold(0, step), step)
  expect(step).not.toHaveBeenCalled()
  expect([...P.take(2)(numbers)]).toEqual([0, 1])
  expect(step).toHaveBeenCalledTimes(2)
})

test('Ord and Monoid helpers work across the bridges', () => {
  const byLength = pipe(
    N.Ord,
    Ord.contramap((word) => word.length),
  )
  expect([...P.sorted(F.fromOrd(Ord.reverse(byLength)))(['a', 'ccc', 'bb'])]).toEqual([
    'ccc',
    'bb',
    'a',
  ])
  const ord = F.toOrd((a, b) => a - b)
  expect([
    RA.sort(ord)([10, 9]),
    ord.compare(1, 9),
    ord.equals(2, 2),
    Ord.clamp(ord)(1, 3)(7),
  ]).toEqual([[9, 10], -1, true, 3])
  expect([...Monoid.concatAll(F.getMonoid())(upTo(10_000).map(F.of))]).toEqual(upTo(10_000))
})

test.each([
  ['Option', O],
  ['Either', E],
])('traverse is linear and stack-safe for %s', (_, M) => {
  let calls = 0
  const counted = { ...M.Applicative, ap: (f, a) => (calls++, M.Applicative.ap(f, a)) }
  expect(F.traverse(counted)(M.of)(P.range(200_000))).toEqual(M.of(upTo(200_000)))
  expect(calls).toBeLessThan(200_000)
})

test('traverse runs Tasks in order, again and again, and without deep recursion', async () => {
  const log = []
  const task = F.traverse(T.ApplicativeSeq)((n) => async () => (log.push(n), -n))(once([1, 2, 3]))
  expect([await task(), await task(), log]).toEqual([
    [-1, -2, -3],
    [-1, -2, -3],
    [1, 2, 3, 1, 2, 3],
  ])
  expect(await F.sequence(T.ApplicativePar)(upTo(50_000).map(T.of))()).toHaveLength(50_000)
})

test.each(['unfold', 'traverse', 'sequence', 'fromOrd', 'toOrd', 'getEq'])(
  '%s names itself for a bad argument',
  (name) => {
    expect(() => F[name](1)).toThrow(new RegExp(`^${name}: `))
  },
)
