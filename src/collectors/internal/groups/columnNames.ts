import { checkNotData } from '../../../core/arguments/calls.js'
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
export function propertiesOf(value: unknown, name = 'aggregateBy'): Record<PropertyKey, unknown> {
  if (value == null) fail(name, 'element', 'an element must have properties', value)
  return value as Record<PropertyKey, unknown>
}

/** The hint for a function that stands where a record of them belongs. */
/* @__NO_SIDE_EFFECTS__ */
export function wayToRecord(value: unknown, example: string): string | undefined {
  return typeof value === 'function' ? `name the column, as in ${example}` : undefined
}

export const isPropertyName = (value: unknown): value is PropertyKey =>
  ['string', 'number', 'symbol'].includes(typeof value)

/** The key function that a property name stands for. `name` is the function that an error blames. */
export const columnReader =
  (name: string, column: PropertyKey) =>
  (value: unknown): unknown =>
    propertiesOf(value, name)[column]

/** The record of key functions that a list of property names stands for. */
export function keysNamed(
  name: string,
  columns: unknown[],
): Record<PropertyKey, (value: unknown) => unknown> {
  const entries = Array.from(columns, (column) => {
    if (typeof column === 'object' && column) checkNotData(name, columns)
    if (!isPropertyName(column))
      fail(
        name,
        'keys',
        'a list of keys must hold property names',
        column,
        'for functions, use a record',
      )
    return [column, columnReader(name, column)]
  })
  return Object.fromEntries(entries)
}
