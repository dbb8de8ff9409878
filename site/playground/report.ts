// What a run sends back to the page. It is plain data, and every value of the program's is text by now.

/** A value. If it does not fit on a short line, `text` gives its kind and size, and it can be opened. */
export interface Shown {
  text: string
  /** The start of its contents, for while it is closed. */
  preview?: string
  members?: { label: string; value: Shown }[]
  /** Says what is left out, and why. */
  note?: string
}

export interface Table {
  /** Empty for a single value, which is then the only cell. */
  columns: string[]
  /** In a tree, a row belongs to the nearest row above it that has a smaller `depth`. */
  rows: { cells: Shown[]; depth: number; isTotal?: boolean }[]
  /** Says what kind of value it is, and what was cut short. */
  caption: string
}

/** A value in a chart, or `null` if it is missing. NaN and Infinity become `null` on their way to the page. */
export type Amount = number | null

export type Chart =
  | { kind: 'bars'; label: string; bars: { key: string; value: Amount }[] }
  | { kind: 'bins'; hasDates: boolean; bins: { from: number; to: number; value: Amount }[] }
  /** Each line has a value for each period. */
  | { kind: 'series'; label: string; periods: string[]; lines: { key: string; values: Amount[] }[] }
  | {
      kind: 'pivot'
      rows: string[]
      columns: string[]
      cells: { row: number; column: number; value: Amount }[]
    }

/** More lines than this cannot be told apart by their colours. */
export const MOST_NAMED_LINES = 10

export type ChartOf<Kind> = Extract<Chart, { kind: Kind }>

/** The value of one expression at the top level of the program, or of `console.table`. */
export interface Result {
  /** Its place among the results. A later result with the same place replaces it. */
  place: number
  line: number
  table: Table
  chart?: Chart
  /** Says why there is no chart, or what the chart leaves out. */
  chartNote?: string
}

/** What came out of one step of a pipe. */
export interface StepReport {
  code: string
  /** Such as "3 elements". */
  amount: string
  samples: string[]
}

export interface Message {
  /** A `failure` is an error that was thrown, and a `note` comes from the playground itself. */
  level: 'failure' | 'error' | 'warning' | 'log' | 'note'
  parts: Shown[]
}

export const messageOf = (level: Message['level'], text: string): Message => ({
  level,
  parts: [{ text }],
})

export interface PipeReport {
  line: number
  steps: StepReport[]
}

/** Each is sent at once, so that it survives if the run is stopped. `line` is the statement that starts. */
export type RunEvent =
  | { message: Message }
  | { result: Result }
  | { line: number; pipes: PipeReport[] }
  | { hasEnded: true }

/** A program that is ready to run: see `instrument`. */
export interface Program {
  script: string
  /** For each line of `script`, the columns at which a piece of it starts, each with its line in the visitor's code. */
  sourceLines: [number, number][][]
  /** For each call of `pipe`, the text of its arguments. */
  pipes: { line: number; steps: string[] }[]
}
