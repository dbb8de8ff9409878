import { wayToIterable } from './describe.js'
import { hasMethod } from './kinds.js'
import { fail } from './fail.js'
import { EXPLAINS } from './wording.js'

export function checkIterable(name: string, label: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    fail(name, label, `${label} must be iterable`, value, wayToIterable(value))
  }
}

export function checkOthers(name: string, others: readonly unknown[]): void {
  for (const other of others) checkIterable(name, 'other', other)
}

/** For an iterable that is about to be flattened, where a string is nearly always a mistake. */
export function checkNotString(name: string, value: unknown): void {
  if (typeof value === 'string')
    fail(name, 'inner value', 'inner iterable must not be a string', value)
}

export function checkInner(name: string, value: unknown): void {
  if (Array.isArray(value)) return
  checkNotString(name, value)
  // The usual advice, to await the Promise, does not help when a callback returned it.
  if (EXPLAINS && hasMethod(value, 'then') && !hasMethod(value, Symbol.iterator)) {
    fail(
      name,
      'inner value',
      'inner value must be iterable',
      value,
      'use flatMapAsync from pipefold/async',
    )
  }
  checkIterable(name, 'inner value', value)
}

export function checkPair(name: string, value: unknown): void {
  if (!Array.isArray(value)) fail(name, 'pair', 'element must be a [key, value] pair', value)
}
