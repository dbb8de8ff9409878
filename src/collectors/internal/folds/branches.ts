import { stepUnlessDone } from '../../../core/fold/downstream.js'
import { canSnapshot, type Downstream, type Fold } from '../../../core/fold/fold.js'

/** A fold with one state for each of `folds`. Its `step` decides which of them get an element. */
export function branching<T, R>(
  folds: readonly Downstream<T, unknown>[],
  step: (value: T, states: object[]) => undefined,
  assemble: (results: unknown[]) => R,
): Fold<T, object[], R> {
  return {
    init(scope) {
      // This and `finish` run once for each group, where `map` would be measurably slower.
      const states = new Array<object>(folds.length)
      for (let index = 0; index < folds.length; index++) states[index] = folds[index].init(scope)
      return states
    },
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
    nested: folds,
    finish(states) {
      const results = new Array<unknown>(folds.length)
      for (let index = 0; index < folds.length; index++)
        results[index] = folds[index].finish(states[index])
      return assemble(results)
    },
  }
}

/** The step that gives an element to each of `folds` that is not done. */
export function stepAll<T>(
  folds: readonly Downstream<T, unknown>[],
): (value: T, states: object[]) => undefined {
  const steps = folds.map(stepUnlessDone)
  const [first, second, third, fourth] = steps
  // An engine inlines a call only if that line has called few different functions. So the first
  // four branches each get a line of their own.
  return (value, states) => {
    first?.(value, states[0])
    second?.(value, states[1])
    third?.(value, states[2])
    fourth?.(value, states[3])
    for (let index = 4; index < steps.length; index++) steps[index](value, states[index])
  }
}
