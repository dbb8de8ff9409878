// A `measure` of `pivotTable` that is a function of one row, although it is given all the rows of a heading.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

type Measure = (rows: never[]) => unknown

/** The properties that `measure` reads from an empty list. */
function propertiesReadBy(measure: Measure): (string | symbol)[] {
  const read: (string | symbol)[] = []
  measure(new Proxy([], { get: (list, key) => (read.push(key), Reflect.get(list, key)) }))
  return read
}

const isOfList = (key: string | symbol): boolean =>
  typeof key === 'symbol' || key in [] || key === '0'

/**
 * A collector may give no result for any heading too. So in that case `measure` is called once more, to
 * see whether it reads a property of `row`, and nothing of a list.
 */
export function warnOfRowMeasure(
  measure: Measure,
  headings: { result: unknown }[],
  row: unknown,
): void {
  if ('$fold' in measure || !headings.length) return
  if (!headings.every(({ result }) => result === undefined || Number.isNaN(result))) return
  if (!maySpend(allowances, 'pivotTable', 64)) return
  harmlessly(() => {
    const read = propertiesReadBy(measure)
    const property = read.find((key) => key in Object(row))
    if (property === undefined || read.some(isOfList)) return
    warn(
      'pivotTable',
      `a measure reads ${showName(property)} as if it got one row, but it gets all the rows of a heading, so it ranks nothing. Give a collector, such as summing(${showName(property)}).`,
    )
  })
}
