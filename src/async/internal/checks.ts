import { wayToIterable } from '../../core/checks/describe.js'
import { hasMethod, isAsyncIterable } from '../../core/checks/kinds.js'
import { fail } from '../../core/checks/fail.js'

export function checkAsyncSource(name: string, label: string, value: unknown): void {
  if (isAsyncIterable(value) || hasMethod(value, Symbol.iterator)) return
  fail(name, label, `${label} must be iterable or async iterable`, value, wayToIterable(value))
}

export function checkSignal(name: string, signal: unknown): void {
  if (signal !== undefined && !hasMethod(signal, 'addEventListener')) {
    fail(name, 'signal', 'signal must be an AbortSignal', signal)
  }
}
