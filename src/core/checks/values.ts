import { describe, tagOf } from './describe.js'
import { fail, outOfRange } from './fail.js'

/** A `TypeError` for what is no number, a `RangeError` for a number that breaks the rule. */
export function checkNumber(name: string, rule: string, value: unknown, valid: boolean): void {
  if (typeof value !== 'number') fail(name, rule, value)
  if (!valid) outOfRange(name, rule, value)
}

/** A whole number from `least` up, or `Infinity`. */
export function checkCount(name: string, label: string, value: number, least: 0 | 1 = 0): void {
  if ((Number.isInteger(value) && value >= least) || value === Infinity) return
  const rule = `${label} must be a ${least ? 'positive' : 'non-negative'} integer`
  checkNumber(name, rule, value, false)
}

export function checkString(name: string, label: string, value: unknown): void {
  if (typeof value !== 'string') fail(name, `${label} must be a string`, value)
}

export function checkRecord(name: string, label: string, value: unknown): void {
  if (tagOf(value) !== 'Object') fail(name, `${label} must be an object`, value)
}

export function checkChoice<T>(name: string, label: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) {
    const reject = typeof value === typeof choices[0] ? outOfRange : fail
    reject(name, `${label} must be ${choices.map(describe).join(' or ')}`, value)
  }
}
