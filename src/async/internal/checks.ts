import { describe, hasMethod, isAsyncIterable } from '../../core/checks/describe.js'
import { fail } from '../../core/checks/fail.js'
import { WAY_TO_ITERABLE } from '../../core/checks/iterables.js'

export function checkAsyncSource(name: string, label: string, value: unknown): void {
  if (isAsyncIterable(value) || hasMethod(value, Symbol.iterator)) return
  fail(name, `${label} must be iterable or async iterable`, value, WAY_TO_ITERABLE[describe(value)])
}

export function checkSignal(name: string, signal: unknown): void {
  if (signal !== undefined && !hasMethod(signal, 'addEventListener')) {
    fail(name, 'signal must be an AbortSignal', signal)
  }
}
