import { fail, message } from './fail.js'

export function checkFunction(name: string, label: string, value: unknown): void {
  if (typeof value !== 'function') fail(name, label, `${label} must be a function`, value)
}

export function checkOptionalFunction(name: string, label: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, label, value)
}

export function checkFunctions(name: string, label: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkFunction(name, `${label} ${index + 1}`, value))
}

/** An `async` function gives a Promise, which is always truthy and never equal to another. */
function checkNotAsync(name: string, label: string, value: unknown, hint: string): void {
  checkFunction(name, label, value)
  if ((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') {
    throw TypeError(
      message(name, `async ${label}`, `${label} must not be async (${hint} from pipefold/async)`),
    )
  }
}

/** For a function whose result is taken as true or false. */
export function checkPredicate(name: string, label: string, value: unknown): void {
  checkNotAsync(name, label, value, 'use filterAsync or mapAsync')
}

/** For a function whose result is compared. */
export function checkKey(name: string, label: string, value: unknown): void {
  checkNotAsync(name, label, value, 'compute it first with mapAsync')
}
