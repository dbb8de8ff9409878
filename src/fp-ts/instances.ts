import type { Alternative1 } from 'fp-ts/Alternative'
import type { Applicative as ApplicativeOf, Applicative1 } from 'fp-ts/Applicative'
import type { Apply1 } from 'fp-ts/Apply'
import type { Chain1 } from 'fp-ts/Chain'
import type { Either } from 'fp-ts/Either'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { Functor1 } from 'fp-ts/Functor'
import type { HKT } from 'fp-ts/HKT'
import type { Monad1 } from 'fp-ts/Monad'
import type { Option } from 'fp-ts/Option'
import type { Traversable1 } from 'fp-ts/Traversable'
import type { Unfoldable1 } from 'fp-ts/Unfoldable'
import { reduce } from '../collectors/fold.js'
import { checkPredicate } from '../core/checks/functions.js'
import { identity } from '../core/fold/identity.js'
import { concat } from '../ops/concat.js'
import { filter } from '../ops/filter.js'
import { flatMap } from '../ops/flatMap.js'
import { map } from '../ops/map.js'
import { product } from '../ops/product.js'
import { reverse } from '../ops/reverse.js'
import { of, unfold } from './building.js'
import { compact, filterMap, partitionMap } from './filtering.js'
import { foldMap } from './monoids.js'
import { left, right } from './shapes.js'
import { sequence, traverse } from './traversing.js'
import { URI } from './uri.js'

// fp-ts passes no index to a callback, so each is wrapped. The instances list their members in
// full, because a bundler keeps an object that is built by spreading another.

const mapOver: Functor1<URI>['map'] = <A, B>(source: Iterable<A>, f: (value: A) => B) =>
  map((value: A) => f(value))(source)

const ap: Apply1<URI>['ap'] = <A, B>(functions: Iterable<(value: A) => B>, source: Iterable<A>) =>
  mapOver(product<(value: A) => B, [A]>(source)(functions), ([f, value]) => f(value))

const chain: Chain1<URI>['chain'] = <A, B>(source: Iterable<A>, f: (value: A) => Iterable<B>) =>
  flatMap((value: A) => f(value))(source)

const reduceOver: Foldable1<URI>['reduce'] = <A, B>(
  source: Iterable<A>,
  seed: B,
  f: (accumulator: B, value: A) => B,
) => reduce((accumulator, value: A) => f(accumulator, value), seed)(source)

const reduceRight: Foldable1<URI>['reduceRight'] = <A, B>(
  source: Iterable<A>,
  seed: B,
  f: (value: A, accumulator: B) => B,
) => reduceOver(reverse<A>()(source), seed, (accumulator, value) => f(value, accumulator))

const foldMapOver: Foldable1<URI>['foldMap'] = (monoid) => (source, f) => foldMap(monoid)(f)(source)

/**
 * Lazy `map`.
 *
 * @keywords map instance, type class
 * @example
 * pipe(Functor.map([1, 2], (n) => -n), toArray()) // => [-1, -2]
 */
export const Functor: Functor1<URI> = { URI, map: mapOver }

/**
 * Every function applied to every value. The values are read once and held.
 *
 * @keywords ap instance, type class
 * @example
 * pipe(sequenceT(Apply)([1, 2], ['a']), toArray()) // => [[1, 'a'], [2, 'a']]
 */
export const Apply: Apply1<URI> = { URI, map: mapOver, ap }

/**
 * `Apply` with `of`.
 *
 * @keywords of and ap instance, type class
 * @example
 * pipe(sequenceS(Applicative)({ n: [1, 2], s: of('a') }), toArray())
 * // => [{ n: 1, s: 'a' }, { n: 2, s: 'a' }]
 */
export const Applicative: Applicative1<URI> = { URI, map: mapOver, ap, of }

/**
 * `Apply` with a lazy `flatMap`.
 *
 * @keywords flatMap instance, type class
 * @example
 * pipe(Chain.chain([1, 2], (n) => [n, n]), toArray()) // => [1, 1, 2, 2]
 */
export const Chain: Chain1<URI> = { URI, map: mapOver, ap, chain }

/**
 * `Chain` with `of`.
 *
 * @keywords monad instance, type class
 * @example
 * pipe(Monad.chain(Monad.of(2), range), toArray()) // => [0, 1]
 */
export const Monad: Monad1<URI> = { URI, map: mapOver, ap, chain, of }

/**
 * Concatenation, with the empty iterable as `zero`. The second iterable is made only when reached.
 *
 * @keywords alt instance, type class
 * @example
 * pipe(Alternative.alt([1], () => [2]), toArray()) // => [1, 2]
 */
export const Alternative: Alternative1<URI> = {
  URI,
  map: mapOver,
  ap,
  of,
  zero: () => [],
  alt: <A>(source: Iterable<A>, that: () => Iterable<A>) =>
    concat<A, [A]>({ [Symbol.iterator]: () => that()[Symbol.iterator]() })(source),
}

/**
 * Lazy `filter`, `filterMap` and `compact`. Those that split read the source at once, in one pass.
 *
 * @keywords filter instance, type class
 * @example
 * Filterable.partition([1, 2, 3], (n) => n > 1) // => { left: [1], right: [2, 3] }
 */
export const Filterable: Filterable1<URI> = {
  URI,
  map: mapOver,
  filter<A>(source: Iterable<A>, predicate: (value: A) => boolean) {
    checkPredicate('filter', 'predicate', predicate)
    return filter((value: A) => predicate(value))(source)
  },
  filterMap: (source, f) => filterMap(f)(source),
  compact: <A>(source: Iterable<Option<A>>) => compact<A>()(source),
  partition<A>(source: Iterable<A>, predicate: (value: A) => boolean) {
    checkPredicate('partition', 'predicate', predicate)
    return partitionMap<A, A, A>((value) => (predicate(value) ? right(value) : left(value)))(source)
  },
  partitionMap: (source, f) => partitionMap(f)(source),
  separate: <A, B>(source: Iterable<Either<A, B>>) =>
    partitionMap<Either<A, B>, A, B>(identity)(source),
}

/**
 * Folds. `reduceRight` holds all elements.
 *
 * @keywords reduce instance, type class
 * @example
 * Foldable.reduceRight(['a', 'b'], '', (letter, text) => text + letter) // => 'ba'
 */
export const Foldable: Foldable1<URI> = {
  URI,
  reduce: reduceOver,
  reduceRight,
  foldMap: foldMapOver,
}

/**
 * `Foldable` with `traverse` and `sequence`.
 *
 * @keywords traverse instance, type class
 * @example
 * Traversable.traverse(O.Applicative)([1, 2], O.some) // => O.some([1, 2])
 */
export const Traversable: Traversable1<URI> = {
  URI,
  map: mapOver,
  reduce: reduceOver,
  reduceRight,
  foldMap: foldMapOver,
  traverse:
    <F>(F: ApplicativeOf<F>) =>
    <A, B>(source: Iterable<A>, f: (value: A) => HKT<F, B>) =>
      traverse(F)(f)(source),
  sequence,
}

/**
 * Lazy `unfold`.
 *
 * @keywords unfold instance, type class
 * @example
 * pipe(Unfoldable.unfold(1, (n) => O.some([n, n * 2])), take(3), toArray()) // => [1, 2, 4]
 */
export const Unfoldable: Unfoldable1<URI> = { URI, unfold }
