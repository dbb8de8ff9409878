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

/** For a function whose result is compared. An `async` one gives a Promise, which equals no other. */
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

/** For a function whose result is taken as true or false. A Promise would always be true. */
export function checkPredicate(name: string, label: string, value: unknown): void {
  checkSyncFunction(name, label, value, 'use filterAsync or mapAsync')
}
