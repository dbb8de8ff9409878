import { describe, hasMethod } from './describe.js'
import { fail } from './fail.js'

/** The way from what was given to an iterable, by what `describe` calls it. */
export const WAY_TO_ITERABLE: Partial<Record<string, string>> = {
  'a Promise': 'await it first',
  'an async iterable': 'use pipefold/async',
  'a plain object': 'use Object.entries',
}

export function checkIterable(name: string, label: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    fail(name, `${label} must be iterable`, value, WAY_TO_ITERABLE[describe(value)])
  }
}

export function checkOthers(name: string, others: readonly unknown[]): void {
  for (const other of others) checkIterable(name, 'other', other)
}

/** For an iterable that is about to be flattened, where a string is nearly always a mistake. */
export function checkNotString(name: string, value: unknown): void {
  if (typeof value === 'string') fail(name, 'inner iterable must not be a string', value)
}

export function checkInner(name: string, value: unknown): void {
  if (Array.isArray(value)) return
  checkNotString(name, value)
  // It came from a callback, so there is no place to await it.
  if (hasMethod(value, 'then') && !hasMethod(value, Symbol.iterator)) {
    fail(name, 'inner value must be iterable', value, 'use flatMapAsync from pipefold/async')
  }
  checkIterable(name, 'inner value', value)
}

export function checkPair(name: string, value: unknown): void {
  if (!Array.isArray(value)) fail(name, 'element must be a [key, value] pair', value)
}
