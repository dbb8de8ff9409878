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

/** For a level of `pivotTable`. `minShare` is what will be used of the option of that name. */
export function warnOfLevelOptions(
  level: { minShare?: unknown; showOther?: unknown; fixed?: unknown },
  minShare: number | undefined,
): void {
  const known = ['key', 'order', 'measure', 'top', 'fixed', 'minShare', 'other', 'showOther']
  warnOfUnknownOptions('pivotTable', level, known)
  if (level.minShare !== undefined && minShare === undefined)
    warn(
      'pivotTable',
      level.fixed === undefined
        ? 'the option "minShare" is ignored, since it is not a number from 0 to 1. For 5%, write 0.05.'
        : 'the option "minShare" is ignored beside fixed. Give only one of them.',
    )
  if (level.showOther !== undefined && typeof level.showOther !== 'boolean')
    warn('pivotTable', 'the option "showOther" is ignored, since it is neither true nor false.')
}

/** `result` is what the measure of a level with `minShare` gave. */
export function warnOfShareless(result: unknown): void {
  if (result != null && typeof result !== 'number' && typeof result !== 'bigint')
    warn(
      'pivotTable',
      'the option "minShare" is ignored, since the measure gives no number. Use one such as counting() or summing(…).',
    )
}
