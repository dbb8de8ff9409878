import { fail } from '../../core/checks/checks.js'

export const hasMethod = (value: unknown, method: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | null)?.[method] === 'function'

export function checkAsyncSource(name: string, label: string, value: unknown): void {
  if (hasMethod(value, Symbol.asyncIterator) || hasMethod(value, Symbol.iterator)) return
  const hint = hasMethod(value, 'then') ? ' (await the Promise first)' : ''
  fail(name, `${label} must be iterable or async iterable${hint}`, value)
}

export function checkSignal(name: string, signal: unknown): void {
  if (signal !== undefined && !hasMethod(signal, 'addEventListener')) {
    fail(name, 'signal must be an AbortSignal', signal)
  }
}
