// An operator that is a column of `derive`, but does not give each row its own value.
import { showName } from '../checks/describe.js'
import { warn } from './warn.js'

/** What the development build records on each operation. */
interface Recorded {
  madeBy?: { name: string; operator: object }
}

/** The operators that give pairs, and what gives the second part alone. */
const INSTEAD_OF_PAIRS: Partial<Record<string, string>> = {
  lag: 'lagOf',
  lead: 'leadOf',
  rankBy: 'rankOf',
  withRunning: 'running',
  withGroup: 'its collector as the column, and the option by',
}

const SORTS = ['sorted', 'sortBy', 'sortByKey', 'sortByValue', 'sortWhere']

/** The first of the operators that leave the rows in another order, if any do. */
function reorderingIn(names: string[]): string | undefined {
  const moves = names.filter((name) => [...SORTS, 'perGroup', 'reverse'].includes(name))
  const [first, ...later] = moves.filter((name) => name !== 'reverse')
  if (!first) return moves.length % 2 ? 'reverse' : undefined
  // A second sort may put the rows back, for example by their index.
  return later.some((name) => SORTS.includes(name)) ? undefined : first
}

/** `operations` are the parts of the operator `given`. */
export function warnOfMisplacedValues(
  column: PropertyKey,
  given: object,
  operations: Recorded[],
): void {
  const origins = operations.flatMap(({ madeBy }) => madeBy ?? [])
  // Pairs from a `flow` are taken as meant.
  const name = origins.find(({ operator }) => operator === given)?.name ?? ''
  if (INSTEAD_OF_PAIRS[name])
    warn(
      'derive',
      `the column ${showName(column)} gets pairs from ${name}. For the value alone, use ${INSTEAD_OF_PAIRS[name]}.`,
    )
  const reordering = reorderingIn(origins.map((origin) => origin.name))
  if (reordering)
    warn(
      'derive',
      `the column ${showName(column)} reorders the rows with ${reordering}, so its values land on the wrong rows. Sort before derive, and group with the option by.`,
    )
}
