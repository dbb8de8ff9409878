import { checkIterable } from '../../../core/checks/iterables.js'
import { checkPadding } from './padding.js'

/** Reads the user's keys or edges into an array. An endless iterable is a `RangeError`. */
export function listOf<T>(name: string, label: string, values: Iterable<T>): T[] {
  checkIterable(name, label, values)
  const list: T[] = []
  for (const value of values) checkPadding(name, label, list.push(value))
  return list
}
