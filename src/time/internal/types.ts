/** The length of a period. */
export type TimeUnit = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year'

/** A Temporal value that has a year, from the engine or from a polyfill. */
export interface TemporalDate {
  readonly [Symbol.toStringTag]: `Temporal.${'Instant' | 'PlainDate' | 'PlainDateTime' | 'PlainYearMonth' | 'ZonedDateTime'}`
}

/** A date that needs no time zone, or a missing one. */
export type WrittenDate = string | TemporalDate | null | undefined

/** Any date that has a period, or a missing one. A Date or a number needs the `timeZone` option. */
export type DateLike = WrittenDate | Date | number

/**
 * The dates that a call takes, if it was `Given` these options. No date has the member with
 * the odd name, which is there to be shown in an error.
 */
export type DateFor<Given> = 'timeZone' extends keyof Given
  ? DateLike
  : WrittenDate | { 'needs timeZone': never }

/**
 * Infers `Given` as the options of a call, and is then `unknown`. Its last branch is never taken. A bare
 * `Given` would let a misspelt option through.
 */
export type Inferring<Given> = [Given] extends [unknown] ? unknown : Given

/** The options of `periodOf`. `timeSeries` and `periods` take them too. */
export interface PeriodOptions {
  /** `'UTC'`, a name such as `'Europe/Berlin'`, or `'local'` for the machine's zone. */
  timeZone?: string | undefined
  /** 1 for Monday, the default, up to 6 for Saturday. Both 0 and 7 are Sunday. */
  weekStartsOn?: number | undefined
}

/** The options of `periods`. `timeSeries` takes them too. */
export interface PeriodRange<D = DateLike> extends PeriodOptions {
  /** A date in the first period, which counts whole. */
  from?: D
  /** A date in the last period, which counts whole. Text without a time means its end, so `'2026'` ends with December. */
  to?: D
  /** In place of `from`: how many periods there are. */
  last?: number | undefined
}
