import { asOneRun } from '../checks/allowance.js'
import { checkFunction } from '../checks/functions.js'
import { EXPLAINS } from '../checks/wording.js'
import type { Collector } from '../types.js'
import { type Downstream, gathering } from './fold.js'
import { carriedFold } from './folding.js'
import { identity } from './identity.js'

/**
 * Copies a fold into an object with every member, so that engines see one shape. It also supplies
 * `finish`, which release 1.0 leaves out when the state is the result.
 */
function complete<T, R>(fold: object): Downstream<T, R> {
  const {
    init,
    step,
    done,
    finish = identity,
    combine,
    snapshot,
    regroups,
    layout,
  } = fold as Downstream<T, R>
  return { init, step, done, finish, combine, snapshot, regroups, layout } as Downstream<T, R>
}

/** The fold that gathers the elements and then calls `collector` on them. */
export const buffered = <T, R>(collector: Collector<T, R>): Downstream<T, R> =>
  ({
    ...gathering(),
    finish: (values: T[]) => (EXPLAINS ? asOneRun(() => collector(values)) : collector(values)),
    combine: undefined,
  }) as unknown as Downstream<T, R>

/** The fold of any collector. For a plain function, that is a fold that buffers its input. */
export function foldOf<T, R>(
  name: string,
  collector: Collector<T, R>,
  label = 'collector',
): Downstream<T, R> {
  checkFunction(name, label, collector)
  const fold = carriedFold(collector)
  return fold ? complete(fold) : buffered(collector)
}

/** The fold of an optional downstream, which defaults to `toArray()`. */
export function downstreamOf<T, R>(
  name: string,
  downstream: Collector<T, R> | undefined,
): Downstream<T, R> {
  // The callers' overloads make R an array of T when there is no downstream.
  return downstream === undefined ? complete(gathering()) : foldOf(name, downstream, 'downstream')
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
