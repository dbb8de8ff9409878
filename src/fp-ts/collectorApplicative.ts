import type { Applicative2 } from 'fp-ts/Applicative'
import { collectingAndThen } from '../collectors/collectingAndThen.js'
import { teeing } from '../collectors/teeing.js'
import type { Collector } from '../core/types.js'

/**
 * Lets fp-ts's `sequenceS` and `sequenceT` join collectors into one, which makes one pass, stops
 * when all are done, and has `combine` if all have.
 *
 * @keywords sequenceS of collectors, type class
 * @example
 * const stats = sequenceS(CollectorApplicative)({ n: counting<number>(), sum: summing<number>() })
 * stats([1, 2, 3]) // => { n: 3, sum: 6 }
 */
export const CollectorApplicative: Applicative2<'pipefold/Collector'> = {
  URI: 'pipefold/Collector',
  map: collectingAndThen,
  of: <T, A>(value: A) => collectingAndThen(teeing<T, []>([]), () => value),
  ap: <T, A, B>(functions: Collector<T, (value: A) => B>, values: Collector<T, A>) =>
    collectingAndThen(teeing<T, [(value: A) => B, A]>([functions, values]), ([f, value]) =>
      f(value),
    ),
}
