// The warning for a step that gives pairs where a column wants values. Use it only behind `EXPLAINS`.
import { showName } from '../../core/checks/describe.js'
import { warn } from '../../core/checks/warn.js'

interface GivesPairs {
  /** The step's name, and that of its twin which gives the second part alone. */
  givesPairs?: [string, string]
}

export const markPairs = <F extends object>(step: F, name: string, twin: string): F =>
  Object.assign(step, { givesPairs: [name, twin] })

export function warnOfPairs(column: PropertyKey, step: object): void {
  const [name, twin] = (step as GivesPairs).givesPairs ?? []
  if (name)
    warn(
      'derive',
      `the column ${showName(column)} gets pairs from ${name}. For the value alone, use ${twin}.`,
    )
}
