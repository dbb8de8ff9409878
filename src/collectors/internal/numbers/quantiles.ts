import { type Picker, pickerOf } from '../../../core/arguments/picker.js'
import { fail } from '../../../core/checks/fail.js'
import { checkOptionalFunction } from '../../../core/checks/functions.js'
import { checkNumber } from '../../../core/checks/values.js'
import { type Fold, gathering, type Snapshots } from '../../../core/fold/fold.js'
import { isCounted } from './counted.js'
import { select, sortNumbers } from './select.js'

/** The numbers so far. A snapshot is an empty array that carries the finished results instead. */
type Numbers = number[] & { results?: (number | undefined)[] }

/**
 * The object that `running` passes to a fold's `snapshot`. It has one more method than `Snapshots`,
 * which only the quantile collectors call. A collector and `running` may come from different
 * releases, so that method must not be renamed or removed.
 */
export interface QuantileSnapshots extends Snapshots {
  /** The quantiles of an array that only ever grows at its end. */
  quantiles(values: number[], ps: readonly number[]): (number | undefined)[]
}

/** For more quantiles than this, one sort is cheaper than a selection for each. */
const WORTH_SORTING = 5

export function between(low: number, high: number, fraction: number): number {
  if (low === high) return low
  const gap = high - low
  return Number.isFinite(gap) ? low + gap * fraction : low * (1 - fraction) + high * fraction
}

/** Where among `count` sorted numbers a quantile lies. */
export function positionOf(count: number, p: number): number {
  const exact = (count - 1) * p
  // 0.07 * 100 is not exactly 7. Interpolating there would bring in the next number, which may be
  // infinite.
  const nearest = Math.round(exact)
  return Math.abs(exact - nearest) <= Number.EPSILON * nearest ? nearest : exact
}

function quantileOf(values: number[], p: number, isSorted: boolean): number {
  const position = positionOf(values.length, p)
  const rank = Math.floor(position)
  const low = isSorted ? values[rank] : select(values, rank)
  if (position === rank) return low
  let high = values[rank + 1]
  for (let at = rank + 2; !isSorted && at < values.length; at++)
    if (values[at] < high) high = values[at]
  return between(low, high, position - rank)
}

export function checkFraction(name: string, p: number): void {
  checkNumber(name, 'p', p, typeof p === 'number' && p >= 0 && p <= 1, 'a number from 0 to 1')
}

/** Checks the `ps` of `quantiles`, and gives a copy. */
export function fractionsOf(name: string, ps: readonly number[]): number[] {
  if (!Array.isArray(ps)) fail(name, 'ps', 'ps must be an array', ps)
  const copy = [...ps]
  for (const p of copy) checkFraction(name, p)
  return copy
}

export const quantileSnapshot = (
  values: Numbers,
  ps: readonly number[],
  snapshots: Snapshots,
): Numbers => Object.assign([], { results: (snapshots as QuantileSnapshots).quantiles(values, ps) })

/** The quantile for each of `ps`. It reorders `values`. */
export function quantilesOf(values: Numbers, ps: readonly number[]): (number | undefined)[] {
  if (values.results) return values.results
  if (!values.length) return ps.map(() => undefined)
  if (values.includes(NaN)) return ps.map(() => NaN)
  const isSorted = ps.length > WORTH_SORTING
  if (isSorted) sortNumbers(values)
  return ps.map((p) => quantileOf(values, p, isSorted))
}

/** The fold that gives the quantile for each of `ps`, from one buffer of the numbers. */
export function quantileFold<T>(
  name: string,
  ps: readonly number[],
  f: Picker<T> | undefined,
): Fold<T, Numbers, (number | undefined)[]> {
  const numberOf = pickerOf(name, 'f', f, checkOptionalFunction)
  return {
    ...gathering<number>(),
    // V8 remembers what the arrays from each literal have held. The literal in `gathering` also
    // serves for rows, so its arrays would store every number as an object of its own.
    init: () => [],
    step(element, values) {
      const value = numberOf ? numberOf(element) : element
      if (isCounted(name, value)) values.push(value)
    },
    snapshot: (values, snapshots) => quantileSnapshot(values, ps, snapshots),
    finish: (values) => quantilesOf(values, ps),
  }
}
