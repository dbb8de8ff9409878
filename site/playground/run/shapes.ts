// Recognises the results of `pivoting` and `binning`.
import type { Bin, Pivot, PivotWithTotals } from 'pipefold'
import { isRecord } from './text.js'

export type AnyPivot = Pivot<unknown, unknown, unknown> | PivotWithTotals<unknown, unknown, unknown>

export const isPivot = (value: unknown): value is AnyPivot =>
  isRecord(value) &&
  Array.isArray(value.columns) &&
  Array.isArray(value.rows) &&
  value.rows.every((row) => isRecord(row) && Array.isArray(row.cells))

const isEdge = (value: unknown): boolean => typeof value === 'number' || value instanceof Date

export const areBins = (value: unknown): value is Bin<number | Date, unknown>[] =>
  Array.isArray(value) &&
  value.every((bin) => isRecord(bin) && isEdge(bin.from) && isEdge(bin.to) && 'value' in bin)
