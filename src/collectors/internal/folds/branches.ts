import { stepUnlessDone } from '../../../core/fold/downstream.js'
import { canSnapshot, type Downstream, type Fold } from '../../../core/fold/fold.js'

/** A fold with one state for each of `folds`. Its `step` decides which of them get an element. */
export function branching<T, R>(
  folds: readonly Downstream<T, unknown>[],
  step: (value: T, states: object[]) => undefined,
  assemble: (results: unknown[]) => R,
): Fold<T, object[], R> {
  return {
    init: (scope) => folds.map((fold) => fold.init(scope)),
    step,
    done: folds.every(({ done }) => done)
      ? (states) => folds.every(({ done }, index) => done!(states[index]))
      : undefined,
    combine: folds.every(({ combine }) => combine)
      ? (into, from) => folds.forEach(({ combine }, index) => combine!(into[index], from[index]))
      : undefined,
    snapshot: folds.every(canSnapshot)
      ? (states, snapshots) => folds.map((fold, index) => snapshots.of(fold, states[index]))
      : undefined,
    regroups: folds.some(({ regroups }) => regroups),
    finish: (states) => assemble(folds.map((fold, index) => fold.finish(states[index]))),
  }
}

/** The step that gives an element to each of `folds` that is not done. */
export function stepAll<T>(
  folds: readonly Downstream<T, unknown>[],
): (value: T, states: object[]) => undefined {
  const steps = folds.map(stepUnlessDone)
  const [first, second, third, fourth] = steps
  // An engine can inline a call only where it has seen few targets, which one loop would rule out.
  return (value, states) => {
    first?.(value, states[0])
    second?.(value, states[1])
    third?.(value, states[2])
    fourth?.(value, states[3])
    for (let index = 4; index < steps.length; index++) steps[index](value, states[index])
  }
}
