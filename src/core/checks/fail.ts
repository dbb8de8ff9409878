import { describe } from './describe.js'
import { EXPLAINS } from './wording.js'

/** `name: explanation`, or in production `name: brief`. */
export const message = (name: string, brief: string, explanation: string): string =>
  `${name}: ${EXPLAINS ? explanation : brief}`

/** Throws `name: rule, got value (hint)`, or in production `name: bad subject`. */
export function fail(
  name: string,
  subject: string,
  rule: string,
  value: unknown,
  hint?: string,
): never {
  throw TypeError(
    EXPLAINS
      ? `${name}: ${rule}, got ${describe(value)}${hint ? ` (${hint})` : ''}`
      : `${name}: bad ${subject}`,
  )
}

/**
 * Like `fail`, but throws a `RangeError`: the value has the right type and is still not allowed.
 */
export function outOfRange(name: string, subject: string, rule: string, value: unknown): never {
  throw RangeError(
    EXPLAINS ? `${name}: ${rule}, got ${describe(value)}` : `${name}: bad ${subject}`,
  )
}
