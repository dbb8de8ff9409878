import { describe } from './describe.js'
import { tagOf } from './kinds.js'
import { fail, outOfRange } from './fail.js'
import { EXPLAINS } from './wording.js'

/**
 * Throws a `TypeError` if `value` is not a number, and a `RangeError` if it is one but not `valid`.
 */
export function checkNumber(
  name: string,
  label: string,
  value: unknown,
  valid: boolean,
  wanted: string,
): void {
  if (typeof value !== 'number') fail(name, label, `${label} must be ${wanted}`, value)
  if (!valid) outOfRange(name, label, `${label} must be ${wanted}`, value)
}

/** A whole number from `least` up, or `Infinity`. */
export function checkCount(name: string, label: string, value: number, least: 0 | 1 = 0): void {
  const valid = (Number.isInteger(value) && value >= least) || value === Infinity
  checkNumber(name, label, value, valid, least ? 'a positive integer' : 'a non-negative integer')
}

export function checkString(name: string, label: string, value: unknown): void {
  if (typeof value !== 'string') fail(name, label, `${label} must be a string`, value)
}

/**
 * Checks for an object that is not an array, a Map or the like. `aside` names what else the
 * argument may be.
 */
export function checkRecord(
  name: string,
  label: string,
  value: unknown,
  aside?: string,
  hint?: string,
): void {
  if (tagOf(value) !== 'Object')
    fail(name, label, `${label}${aside ? `, ${aside},` : ''} must be an object`, value, hint)
}

export function checkChoice<T>(name: string, label: string, value: T, choices: readonly T[]): void {
  if (choices.includes(value)) return
  const rule = EXPLAINS ? `${label} must be ${choices.map(describe).join(' or ')}` : ''
  if (typeof value !== typeof choices[0]) fail(name, label, rule, value)
  outOfRange(name, label, rule, value)
}
