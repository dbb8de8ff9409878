import { fail } from '../../../core/checks/fail.js'
import { temporalTypeOf } from '../../../core/equality/equality.js'

/** What to write instead, for a value that is not a number. */
/* @__NO_SIDE_EFFECTS__ */
function wayToNumber(name: string, value: unknown): string | undefined {
  if (typeof value !== 'bigint') return undefined
  return name === 'summing' ? 'use summingBigInt' : 'convert it with Number(…)'
}

/** What to write instead, for a position that is neither a number nor a Date. */
/* @__NO_SIDE_EFFECTS__ */
export function wayToPosition(name: string, value: unknown): string | undefined {
  return temporalTypeOf(value)
    ? 'give its epochMilliseconds, or for a plain date those of toZonedDateTime(zone)'
    : wayToNumber(name, value)
}

/** Whether a numeric collector counts a value. It skips `null` and `undefined`, and rejects the rest. */
export function isCounted(name: string, value: unknown): value is number {
  if (typeof value === 'number') return true
  return value == null
    ? false
    : fail(
        name,
        'value',
        'value must be a number, null or undefined',
        value,
        wayToNumber(name, value),
      )
}
