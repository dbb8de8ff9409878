import { fail } from '../../core/checks/fail.js'
import { checkChoice } from '../../core/checks/values.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import { checkDepth, isDate, temporalTypeOf } from '../../core/equality/equality.js'

/** 1 puts the least first, -1 the greatest. */
export type Direction = 1 | -1

export function directionOf(name: string, given: unknown): Direction {
  checkChoice(name, 'direction', given, ['asc', 'desc'])
  return given === 'asc' ? 1 : -1
}

const MISSING = 6

/** Every Temporal type but `PlainMonthDay` has a `compare`. */
interface Temporal {
  constructor: { compare?(a: unknown, b: unknown): number }
}

export const isMissing = (value: unknown): boolean =>
  value == null || value !== value || (isDate(value) && Number.isNaN(+value))

function rankOf(name: string, value: unknown): number {
  if (isMissing(value)) return MISSING
  if (typeof value === 'boolean') return 0
  if (typeof value === 'number' || typeof value === 'bigint') return 1
  if (typeof value === 'string') return 4
  if (Array.isArray(value)) return 5
  if (isDate(value)) return 2
  if (temporalTypeOf(value) && (value as Temporal).constructor.compare) return 3
  return fail(name, 'key', 'without a comparator, a value must have a natural order', value)
}

/* @__NO_SIDE_EFFECTS__ */
function whyIncomparable(key: unknown, { message }: Error): string {
  return temporalTypeOf(key) === 'Temporal.Duration'
    ? 'a duration in weeks, months or years has no fixed length, so compare its total({ unit, relativeTo })'
    : `Temporal cannot compare these keys: ${message}`
}

function compareRanked(
  name: string,
  direction: Direction,
  a: unknown,
  b: unknown,
  depth: number,
): number {
  const rank = rankOf(name, a)
  const otherRank = rankOf(name, b)
  if (rank === MISSING || otherRank === MISSING) return Math.sign(rank - otherRank)
  if (rank !== otherRank) return direction * Math.sign(rank - otherRank)
  if (temporalTypeOf(a) !== temporalTypeOf(b))
    fail(name, 'key', EXPLAINS ? `a ${temporalTypeOf(a)} can be compared only with another` : '', b)
  try {
    if (temporalTypeOf(a)) return direction * (a as Temporal).constructor.compare!(a, b)
  } catch (error) {
    // The same class of error, with the function's name in front.
    throw new ((error as Error).constructor as ErrorConstructor)(
      EXPLAINS ? `${name}: ${whyIncomparable(a, error as Error)}` : `${name}: bad key`,
    )
  }
  if (!Array.isArray(a)) return a! < b! ? -direction : a! > b! ? direction : 0
  const other = b as unknown[]
  checkDepth(name, depth)
  for (let index = 0; index < a.length && index < other.length; index++) {
    const result = compareRanked(name, direction, a[index], other[index], depth + 1)
    if (result) return result
  }
  return compareNaturally(name, direction, a.length, other.length)
}

/** The natural order in a direction. Missing values come last in both, inside arrays too. */
export function compareNaturally(
  name: string,
  direction: Direction,
  a: unknown,
  b: unknown,
): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -direction
    if (a > b) return direction
    if (a === b) return 0
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a === b ? 0 : a < b ? -direction : direction
  }
  return compareRanked(name, direction, a, b, 0)
}

/** Throws for a value that has no natural order, even if it is never compared. */
export function checkOrdered(name: string, value: unknown): void {
  if (typeof value !== 'number' && typeof value !== 'string') rankOf(name, value)
}
