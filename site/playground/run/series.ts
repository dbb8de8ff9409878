// Recognises a time series: rows in time order, with a `period`, then any keys, and then the values.
import { startOf } from '../periods.js'
import type { Amount, ChartOf } from '../report.js'
import { amountOf, columnOf, isAmount, isKeyName, isNumber, keysOf } from './columns.js'
import { isRecord } from './text.js'

/** The periods of the rows, if all have one form, such as that of a month. */
function periodsOf(rows: object[]): string[] | undefined {
  const periods = columnOf(rows, 'period')
  if (periods.some((period) => Number.isNaN(startOf(period)))) return undefined
  const forms = new Set((periods as string[]).map((period) => period.replace(/\d/g, '0')))
  return forms.size === 1 ? (periods as string[]) : undefined
}

/** The places of each group's rows, if the periods rise within each group. */
function groupsOf(keys: string[], periods: string[]): Map<string, number[]> | undefined {
  const groups = new Map<string, number[]>()
  for (const [at, key] of keys.entries()) {
    const places = groups.get(key)
    if (!places) groups.set(key, [at])
    else if (periods[places.at(-1)!] < periods[at]) places.push(at)
    else return undefined
  }
  return groups
}

/**
 * The first column of numbers that changes over time, or else the first of all. One that never changes
 * may be a key, as `store` is if there is only one store.
 */
function valueColumn(
  rows: object[],
  names: string[],
  groups: number[][],
): { label: string; values: unknown[] } | undefined {
  const columns = names
    .map((label) => ({ label, values: columnOf(rows, label) }))
    .filter(({ values }) => values.every(isAmount) && values.some(isNumber))
  const changing = columns.find(({ values }) =>
    groups.some((places) => places.some((at) => values[at] !== values[places[0]])),
  )
  return changing ?? columns[0]
}

/** The keys are the fewest columns after `period` that leave each group one row for a period. */
export function seriesOf(rows: unknown[], keyNames: Set<string>): ChartOf<'series'> | undefined {
  if (!rows.every(isRecord)) return undefined
  const [first, ...names] = Object.keys(rows[0])
  const rowPeriods = first === 'period' && periodsOf(rows)
  if (!rowPeriods) return undefined
  const periods = [...new Set(rowPeriods)].sort()
  for (let count = 0; count < names.length; count++) {
    const groups = groupsOf(keysOf(rows, names.slice(0, count)), rowPeriods)
    if (!groups) continue
    // With so few rows for each group, these are single records or a ranking, and not lines.
    if (rows.length < groups.size * Math.max(2, periods.length / 4)) return undefined
    // A number is a key only if each of its groups has every period.
    const hasNumberKey = names
      .slice(0, count)
      .some((name) => !isKeyName(name, keyNames) && columnOf(rows, name).some(isNumber))
    if (hasNumberKey && rows.length < groups.size * periods.length) return undefined
    const valueNames = names.slice(count).filter((name) => !isKeyName(name, keyNames))
    const column = valueColumn(rows, valueNames, [...groups.values()])
    if (!column) return undefined
    const lines = [...groups].map(([key, places]) => {
      const byPeriod = new Map(places.map((at) => [rowPeriods[at], column.values[at]]))
      return { key, values: periods.map((period): Amount => amountOf(byPeriod.get(period))) }
    })
    return { kind: 'series', label: column.label, periods, lines }
  }
  return undefined
}
