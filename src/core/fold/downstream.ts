import { checkFunction } from '../checks/functions.js'
import { EXPLAINS } from '../checks/wording.js'
import type { Collector } from '../types.js'
import { type Downstream, gathering } from './fold.js'
import { carriedFold } from './folding.js'
import { identity } from './identity.js'

/** The fold that gathers the elements and then calls `collector` on them. */
export const buffered = <T, R>(collector: Collector<T, R>): Downstream<T, R> =>
  ({
    ...gathering(),
    finish: (values: T[]) => collector(values),
    combine: undefined,
  }) as unknown as Downstream<T, R>

/** The fold of any collector. For a plain function, that is a fold that buffers its input. */
export function foldOf<T, R>(
  name: string,
  collector: Collector<T, R>,
  label?: string,
): Downstream<T, R> {
  checkFunction(name, (EXPLAINS && label) || 'collector', collector)
  const fold = carriedFold(collector) as Partial<Downstream<T, R>> | undefined
  if (!fold) return buffered(collector)
  // Release 1.0 leaves out `finish` when the state is the result.
  return (fold.finish ? fold : { ...fold, finish: identity }) as Downstream<T, R>
}

/** The fold of an optional downstream, which defaults to `toArray()`. */
export function downstreamOf<T, R>(
  name: string,
  downstream: Collector<T, R> | undefined,
): Downstream<T, R> {
  // The callers' overloads make R an array of T when there is no downstream.
  return downstream === undefined
    ? (gathering() as unknown as Downstream<T, R>)
    : foldOf(name, downstream, 'downstream')
}

/**
 * The fold's `step`, made safe to call on a state that is done. A grouping needs that, since it
 * keeps reading when one group is done.
 */
export function stepUnlessDone<T>({
  step,
  done,
}: Downstream<T, unknown>): Downstream<T, unknown>['step'] {
  return done ? (value, state) => (done(state) ? undefined : step(value, state)) : step
}
