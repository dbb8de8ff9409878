import { describe } from './describe.js'

/** Throws `name: rule, got value (hint)`. */
export function fail(name: string, rule: string, value: unknown, hint?: string): never {
  throw TypeError(`${name}: ${rule}, got ${describe(value)}${hint ? ` (${hint})` : ''}`)
}

/** Like `fail`, for a value of the right type. */
export function outOfRange(name: string, rule: string, value: unknown): never {
  throw RangeError(`${name}: ${rule}, got ${describe(value)}`)
}
