import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as Identity from 'fp-ts/Identity'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { getApplicativeComposition } from 'fp-ts/Applicative'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { once } from '../support/sources.js'

const id = (x) => x
const compose = (f) => (g) => (x) => f(g(x))
const int = fc.integer({ min: -5, max: 5 })
const listOf = (item) => fc.array(item, { maxLength: 4 })
const list = listOf(int)
const fn = fc.func(int)
const option = fc.option(int).map(O.fromNullable)
const either = fc.tuple(fc.boolean(), int).map(([isRight, n]) => (isRight ? E.right(n) : E.left(n)))

/** Turns the iterables in a result into arrays. */
const plain = (value) =>
  typeof value !== 'object'
    ? value
    : Symbol.iterator in value
      ? Array.from(value, plain)
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]))

const law = (name, inputs, sides, observe = plain) =>
  test(name, () =>
    fc.assert(
      fc.property(...inputs, (...values) => {
        const [left, right] = sides(...values)
        expect(observe(left)).toEqual(observe(right))
      }),
    ),
  )

function applicativeLaws({ map, ap, of }, values, functions, observe) {
  law('functor identity', [values], (a) => [map(a, id), a], observe)
  law(
    'functor composition',
    [values, fn, fn],
    (a, f, g) => [map(a, compose(f)(g)), map(map(a, g), f)],
    observe,
  )
  if (!ap) return
  law(
    'apply composition',
    [functions, functions, values],
    (f, g, a) => [ap(ap(map(f, compose), g), a), ap(f, ap(g, a))],
    observe,
  )
  if (!of) return
  law('applicative identity', [values], (a) => [ap(of(id), a), a], observe)
  law('homomorphism', [fn, int], (f, x) => [ap(of(f), of(x)), of(f(x))], observe)
  law(
    'interchange',
    [functions, int],
    (f, x) => [
      ap(f, of(x)),
      ap(
        of((g) => g(x)),
        f,
      ),
    ],
    observe,
  )
}

describe.each(
  Object.entries({
    Functor: F.Functor,
    Apply: F.Apply,
    Applicative: F.Applicative,
    Chain: F.Chain,
    Monad: F.Monad,
    Alternative: F.Alternative,
    Filterable: F.Filterable,
    Traversable: F.Traversable,
  }),
)('%s', (_, instance) => applicativeLaws(instance, list, listOf(fn)))

describe('CollectorApplicative', () => {
  const values = fc.constantFrom(P.summing(), P.first(), P.counting(), (all) => [...all].length)
  const functions = fc
    .tuple(values, fc.func(int))
    .map(([step, f]) => P.collectingAndThen(step, (a) => (b) => f(a, b)))
  applicativeLaws(F.CollectorApplicative, values, functions, (step) =>
    [[], [2], [3, 1, 4]].map((xs) => step(once(xs))),
  )
})

describe('Chain and Monad', () => {
  const kleisli = fc.func(list)
  for (const { chain } of [F.Chain, F.Monad]) {
    law('associativity', [list, kleisli, kleisli], (a, f, g) => [
      chain(chain(a, f), g),
      chain(a, (x) => chain(f(x), g)),
    ])
  }
  law('left identity', [int, kleisli], (x, f) => [F.Monad.chain(F.of(x), f), f(x)])
  law('right identity', [list], (a) => [F.Monad.chain(a, F.Monad.of), a])
})

describe('Alternative', () => {
  const { alt, zero, map, ap } = F.Alternative
  law('associativity', [list, list, list], (a, b, c) => [
    alt(
      alt(a, () => b),
      () => c,
    ),
    alt(a, () => alt(b, () => c)),
  ])
  law('identity', [list], (a) => [
    [alt(zero(), () => a), alt(a, zero)],
    [a, a],
  ])
  law('map distributes', [list, list, fn], (a, b, f) => [
    map(
      alt(a, () => b),
      f,
    ),
    alt(map(a, f), () => map(b, f)),
  ])
  law('ap distributes', [listOf(fn), listOf(fn), list], (f, g, a) => [
    ap(
      alt(f, () => g),
      a,
    ),
    alt(ap(f, a), () => ap(g, a)),
  ])
  law('annihilation', [list], (a) => [ap(zero(), a), zero()])
})

describe('Filterable', () => {
  const { filterMap, compact, map } = F.Filterable
  const choose = fc.func(option)
  law('identity', [list], (a) => [filterMap(a, O.some), a])
  law('composition', [list, choose, choose], (a, f, g) => [
    filterMap(filterMap(a, f), g),
    filterMap(a, (x) => O.flatMap(f(x), g)),
  ])
  law('compact', [list, choose], (a, f) => [compact(map(a, f)), filterMap(a, f)])
})

describe('Foldable and Traversable', () => {
  const { traverse, sequence } = F.Traversable
  for (const { foldMap, reduce } of [F.Foldable, F.Traversable]) {
    law('foldMap is a reduce', [list], (a) => [
      foldMap(S.Monoid)(a, String),
      reduce(a, '', (text, x) => text + x),
    ])
  }
  law('identity', [list], (a) => [traverse(Identity.Applicative)(a, id), a])
  law('naturality', [listOf(either)], (a) => [
    O.fromEither(sequence(E.Applicative)(a)),
    traverse(O.Applicative)(a, O.fromEither),
  ])
  law('composition', [list, fc.func(option), fc.func(either)], (a, f, g) => [
    traverse(getApplicativeComposition(O.Applicative, E.Applicative))(a, (x) => O.map(g)(f(x))),
    O.map((b) => traverse(E.Applicative)(b, g))(traverse(O.Applicative)(a, f)),
  ])
})

describe('getMonoid and getEq', () => {
  const { concat, empty } = F.getMonoid()
  const { equals } = F.getEq(N.Eq)
  const bits = fc.array(fc.nat(1), { maxLength: 2 })
  law('associativity', [list, list, list], (a, b, c) => [
    concat(concat(a, b), c),
    concat(a, concat(b, c)),
  ])
  law('identity', [list], (a) => [
    [concat(a, empty), concat(empty, a)],
    [a, a],
  ])
  law('equals is an equivalence', [bits, bits], (a, b) => [
    [equals(a, [...a]), equals(a, b), equals(b, a)],
    [true, a.join() === b.join(), a.join() === b.join()],
  ])
})

describe("over one-shot sources, each member equals ReadonlyArray's", () => {
  const predicate = fc.func(fc.boolean())
  const same = (name, member, inputs, call) =>
    law(`${name}.${member}`, inputs, (...values) => [
      call(F[name][member], once, ...values),
      call(RA[name][member], id, ...values),
    ])
  const onList = (name, member, ...inputs) =>
    same(name, member, [list, ...inputs], (f, wrap, a, ...rest) => f(wrap(a), ...rest))

  onList('Functor', 'map', fn)
  // ReadonlyArray passes these two an index by accident, so their callbacks ignore it.
  const unary = (functions) => functions.map((f) => (x) => f(x))
  onList('Chain', 'chain', unary(fc.func(list)))
  onList('Filterable', 'filter', unary(predicate))
  onList('Alternative', 'alt', fc.func(list))
  onList('Filterable', 'partition', predicate)
  onList('Filterable', 'filterMap', fc.func(option))
  onList('Filterable', 'partitionMap', fc.func(either))
  onList('Foldable', 'reduce', int, fn)
  onList('Foldable', 'reduceRight', int, fn)
  same('Apply', 'ap', [listOf(fn), list], (ap, wrap, f, a) => ap(wrap(f), wrap(a)))
  same('Filterable', 'compact', [listOf(option)], (compact, wrap, a) => compact(wrap(a)))
  same('Filterable', 'separate', [listOf(either)], (separate, wrap, a) => separate(wrap(a)))
  same('Traversable', 'traverse', [list, fc.func(list)], (traverse, wrap, a, f) =>
    traverse(RA.Applicative)(wrap(a), f),
  )
  same('Traversable', 'sequence', [listOf(either)], (sequence, wrap, a) =>
    sequence(E.Applicative)(wrap(a)),
  )
  law('Unfoldable.unfold', [int], (seed) =>
    [F.Unfoldable, RA.Unfoldable].map(({ unfold }) =>
      unfold(seed, (n) => (n < 3 ? O.some([-n, n + 1]) : O.none)),
    ),
  )
})
