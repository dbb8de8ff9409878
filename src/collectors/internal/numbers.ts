import { fail } from '../../core/checks/fail.js'

/** Whether a numeric collector counts a value. It skips `null` and `undefined`, and rejects the rest. */
export function isCounted(name: string, value: unknown): value is number {
  if (typeof value === 'number') return true
  return value == null
    ? false
    : fail(name, 'value', 'value must be a number, null or undefined', value)
}
