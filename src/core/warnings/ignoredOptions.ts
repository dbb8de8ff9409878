// An option that has no effect, or that leaves no result.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, warn } from './warn.js'

const allowances: Allowances = {}

/** Warns of each option that is not among `known`, since a misspelt one is silently ignored. */
export function warnOfUnknownOptions(
  name: string,
  options: object,
  known: readonly string[],
): void {
  if (!maySpend(allowances, name, 1)) return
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

type BinOptions = Partial<Record<string, unknown>>

/** Warns of each option that the chosen form of bins does not read. */
function warnOfUnread(options: object, form: string, unread: string[], cure: string): void {
  for (const option of unread)
    if ((options as BinOptions)[option] != null)
      warn('binning', `the option "${option}" is ignored beside ${form}. ${cure}`)
}

/** For an interval that `binning` was given bare. */
export function warnOfIgnoredLimits(interval: object): void {
  if (!maySpend(allowances, 'binning', 1)) return
  harmlessly(() =>
    warnOfUnread(interval, 'floor and offset', ['from', 'to'], 'Write { interval, from, to }.'),
  )
}

/** For the options of `binning`, where `width` wins over `count`, and that over `interval`. */
export function warnOfIgnoredBins(options: object): void {
  warnOfUnknownOptions('binning', options, ['width', 'origin', 'count', 'interval', 'from', 'to'])
  if (!maySpend(allowances, 'binning', 1)) return
  const { width, count, interval } = options as BinOptions
  const cure = 'Give only one of width, count and interval, and origin only with width.'
  harmlessly(() => {
    if (width !== undefined) warnOfUnread(options, 'width', ['count', 'interval'], cure)
    else if (count !== undefined) warnOfUnread(options, 'count', ['interval', 'origin'], cure)
    else if (interval !== undefined) warnOfUnread(options, 'interval', ['origin'], cure)
  })
}

export function warnOfRollingOptions(
  options: { minSize?: number | undefined },
  size: number,
): void {
  warnOfUnknownOptions('rolling', options, ['center', 'minSize'])
  if (options.minSize! > size)
    warn('rolling', 'minSize is above size, so every result is undefined. Lower it.')
}
