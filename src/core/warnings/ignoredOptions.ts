import { showName } from '../checks/describe.js'
import { harmlessly, warn } from './warn.js'

/** Warns of each option that is not among `known`, since a misspelt one is silently ignored. */
export function warnOfUnknownOptions(
  name: string,
  options: object,
  known: readonly string[],
): void {
  harmlessly(() => {
    for (const option of Object.keys(options)) {
      if (!known.includes(option))
        warn(
          name,
          `the option ${showName(option)} is unknown, and is ignored. Known options: ${known.join(', ')}.`,
        )
    }
  })
}
