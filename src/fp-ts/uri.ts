import type {} from 'fp-ts/HKT'
import type { Collector } from '../core/types.js'

/**
 * The name under which `Iterable` is registered with fp-ts.
 *
 * @keywords higher kinded type, hkt
 * @example
 * Functor.URI === URI // => true
 */
export const URI = 'Iterable'
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly Iterable: Iterable<A>
  }
  interface URItoKind2<E, A> {
    readonly 'pipefold/Collector': Collector<E, A>
  }
}
