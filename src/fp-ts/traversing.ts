import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { PipeableTraverse1, Traversable1 } from 'fp-ts/Traversable'
import { checkFunction } from '../core/checks/functions.js'
import { checkIterable } from '../core/checks/iterables.js'
import { identity } from '../core/fold/identity.js'
import type { URI } from './uri.js'

/**
 * The results in order, as a tree. It is never mutated, because an applicative such as Array's uses
 * each part many times.
 */
type Tree<B> = { value: B } | { before: Tree<B>; after: Tree<B> }

function leavesOf<B>(tree: Tree<B>, into: B[] = []): B[] {
  if ('value' in tree) into.push(tree.value)
  else leavesOf(tree.after, leavesOf(tree.before, into))
  return into
}

/** Joins the effects as a balanced tree: linear work, and a depth that no applicative overflows. */
function traversing<F>(name: string, F: Applicative<F>) {
  for (const method of ['of', 'map', 'ap'] as const)
    checkFunction(name, `applicative.${method}`, F?.[method])
  return <A, B>(f: (value: A) => HKT<F, B>) => {
    checkFunction(name, 'f', f)
    return (source: Iterable<A>): HKT<F, Iterable<B>> => {
      checkIterable(name, 'source', source)
      const effects = Array.from(source, (value) => f(value))
      const join = (start: number, end: number): HKT<F, Tree<B>> => {
        if (end - start === 1) return F.map(effects[start], (value) => ({ value }))
        const middle = (start + end) >>> 1
        const pending = F.map(join(start, middle), (before) => (after: Tree<B>) => ({
          before,
          after,
        }))
        return F.ap(pending, join(middle, end))
      }
      return effects.length ? F.map(join(0, effects.length), (tree) => leavesOf(tree)) : F.of([])
    }
  }
}

/**
 * Maps each element to an effect, and joins the effects in order. The results are typed as an
 * `Iterable`, not an array. It reads the whole source, in linear time and without deep recursion.
 * To stop at a failure, use `sequenceOption` or `sequenceEither`.
 *
 * @keywords map with effect, validate all
 * @example
 * pipe([1, 2], traverse(O.Applicative)((n) => O.some(-n))) // => O.some([-1, -2])
 */
export const traverse: PipeableTraverse1<URI> = <F>(F: Applicative<F>) => traversing('traverse', F)

/**
 * Joins an iterable of effects in order, as `traverse` does.
 *
 * @keywords flip effects, list of effects
 * @example
 * pipe([O.some(1), O.none], sequence(O.Applicative)) // => O.none
 */
export const sequence: Traversable1<URI>['sequence'] = <F>(
  F: Applicative<F>,
): (<A>(source: Iterable<HKT<F, A>>) => HKT<F, Iterable<A>>) =>
  traversing('sequence', F)(identity as never) as never
