import { fail } from './fail.js'
import { EXPLAINS } from './wording.js'

export function checkFunction(name: string, label: string, value: unknown): void {
  if (typeof value !== 'function') fail(name, label, `${label} must be a function`, value)
}

export function checkOptionalFunction(name: string, label: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, label, value)
}

export function checkFunctions(name: string, label: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkFunction(name, `${label} ${index + 1}`, value))
}

/**
 * Refuses an `async` function too. It is for a key function or comparator, whose Promises would all
 * be different keys.
 */
export function checkSyncFunction(
  name: string,
  label: string,
  value: unknown,
  cure?: string,
): void {
  checkFunction(name, label, value)
  if ((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] !== 'AsyncFunction') return
  throw TypeError(
    EXPLAINS
      ? `${name}: ${label} must not be async (${cure ?? 'compute it first with mapAsync'} from pipefold/async)`
      : `${name}: bad ${label}`,
  )
}

/** Refuses an `async` predicate, whose Promise would always count as true. */
export const checkPredicate: (name: string, label: string, value: unknown) => void = EXPLAINS
  ? (name, label, value) => checkSyncFunction(name, label, value, 'use filterAsync or mapAsync')
  : checkSyncFunction
