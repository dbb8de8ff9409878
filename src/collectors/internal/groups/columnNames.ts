import { checkNotData } from '../../../core/checks/calls.js'
import { fail } from '../../../core/checks/fail.js'

/** `Name`, if it is one name and not a choice of several. */
type IfSingle<Name, All = Name> = Name extends PropertyKey
  ? [All] extends [Name]
    ? Record<never, never> extends Record<Name, unknown>
      ? never
      : Name
    : never
  : never

/** The names that a list certainly holds. */
type Certain<Names> = Names extends readonly [infer First, ...infer Rest]
  ? IfSingle<First> | Certain<Rest>
  : Names extends readonly [...infer Rest, infer Last]
    ? IfSingle<Last> | Certain<Rest>
    : never

/** The columns of `T` that a list names. Those that depend on the run are optional. */
export type Picked<T, Names extends readonly PropertyKey[]> = Names extends unknown
  ? { [Name in Certain<Names> & keyof T]: T[Name] } & {
      [Name in Exclude<Names[number], Certain<Names>> & keyof T]?: T[Name]
    }
  : never

/** `T`, or if that is unknown, anything with these names. */
export type Having<T, Names extends readonly PropertyKey[]> = unknown extends T
  ? Record<Names[number], unknown>
  : T

/** An element whose columns are about to be read. */
export function propertiesOf(value: unknown): Record<PropertyKey, unknown> {
  if (value == null) fail('aggregateBy', 'element', 'an element must have properties', value)
  return value as Record<PropertyKey, unknown>
}

/** The record of key functions that a list of property names stands for. */
export function keysNamed(names: unknown[]): Record<PropertyKey, (value: unknown) => unknown> {
  const entries = Array.from(names, (name) => {
    if (typeof name === 'object' && name) checkNotData('aggregateBy', names)
    if (!['string', 'number', 'symbol'].includes(typeof name))
      fail(
        'aggregateBy',
        'keys',
        'a list of keys must hold property names',
        name,
        'for functions, use a record',
      )
    const key = (value: unknown): unknown => propertiesOf(value)[name as PropertyKey]
    return [name, key]
  })
  return Object.fromEntries(entries)
}
