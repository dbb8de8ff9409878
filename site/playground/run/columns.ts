// Reads the rows of a result for a chart.
import type { Amount } from '../report.js'
import { labelsOf, ownValue } from './text.js'

export const isNumber = (value: unknown): value is number => Number.isFinite(value)

export const isAmount = (value: unknown): boolean => value == null || typeof value === 'number'

export const amountOf = (value: unknown): Amount => (typeof value === 'number' ? value : null)

/** A column that was grouped by, a year or an id is never the value of a chart. */
export const isKeyName = (name: string, keyNames: Set<string>): boolean =>
  keyNames.has(name) || /^(year|id)$/i.test(name)

export const columnOf = (rows: object[], name: string): unknown[] =>
  rows.map((row) => ownValue(row, name))

/** For each row, its values in these columns as one label. */
export function keysOf(rows: object[], names: string[]): string[] {
  const columns = names.map((name) => labelsOf(columnOf(rows, name)))
  return rows.map((_, at) => columns.map((labels) => labels[at]).join(', '))
}
