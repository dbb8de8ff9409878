// What a run sends back to the page. It is plain data, and every value of the program's is text by now.

export interface Table {
  /** Empty for a single value, which is then the only cell. */
  columns: string[]
  rows: string[][]
  /** Says what kind of value it is, and what was cut short. */
  caption: string
}

export type Chart =
  | { kind: 'bars'; label: string; bars: { key: string; value: number }[] }
  | { kind: 'bins'; hasDates: boolean; bins: { from: number; to: number; value: number }[] }
  | { kind: 'pivot'; cells: { row: string; column: string; value: number }[] }

/** The value of one expression at the top level of the program. */
export interface Result {
  line: number
  table: Table
  chart?: Chart
}

/** What came out of one step of a pipe. */
export interface StepReport {
  code: string
  /** Such as "3 elements". */
  amount: string
  samples: string[]
}

export interface Message {
  level: 'error' | 'warning' | 'log'
  text: string
}

export interface Report {
  results: Result[]
  pipes: { line: number; steps: StepReport[] }[]
}

export type RunEvent = { message: Message } | { report: Report }

/** A program that is ready to run: see `instrument`. */
export interface Program {
  script: string
  /** For each call of `pipe`, the text of its arguments. */
  pipes: { line: number; steps: string[] }[]
}
