// The state of `minAllBy` and its kin, and what the run time and compiled code both do with it.
import { checkRank, type KeyOrder } from '../../../order/internal/ranking.js'

export interface Ties {
  found: boolean
  key: unknown
  /** The downstream's state for the elements that tie. It is made when the first of them is added. */
  state: object | undefined
  /**
   * An error that the downstream threw for these ties. It is rethrown at the end, unless a better
   * key comes first.
   */
  errors: unknown[]
}

export const noTies = (): Ties => ({ found: false, key: undefined, state: undefined, errors: [] })

export const copyTies = (ties: Ties): Ties => ({ ...ties })

/** Whether an element with this key is to be added. If it beats the ties so far, they are forgotten. */
export function joinsTies(order: KeyOrder, ties: Ties, key: unknown): boolean {
  const { compare } = order
  if (!ties.found) checkRank(order, key)
  const result = ties.found ? compare(key, ties.key) : -1
  if (result < 0) Object.assign(ties, { found: true, key, state: undefined, errors: [] })
  return !(result > 0) && !ties.errors.length
}

/** The downstream's state, unless the downstream has failed. */
export function stateOfTies({ state, errors }: Ties): object | undefined {
  if (errors.length) throw errors[0]
  return state
}
