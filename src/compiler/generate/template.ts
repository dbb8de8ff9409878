import type { Argument } from 'oxc-parser'
import type { Module } from '../analyse/analyse.js'
import type { StepCall } from './stepCall.js'

/** Lines of code, without indentation. A template holds only control flow: rules are the run time's helpers. */
export type Lines = string[]

export interface Template {
  /** The fewest and most arguments that it handles. */
  arity: readonly [number, number]
  /** Why it cannot handle these arguments, if it cannot. */
  objection?(args: Argument[], module: Module): string | undefined
}

/** The rest of the loop, as an operator sees it. Each method takes the name of a variable. */
export interface Rest {
  /** Hands the element on. */
  next(value: string): Lines
  /** Hands it on if `test` holds, after `first`. */
  nextIf(test: string, value: string, first?: Lines): Lines
  /** Hands it on, and then runs `after` whatever became of it. */
  nextThen(value: string, after: Lines): Lines
  /** Hands it on inside a loop that starts with `header` and `first`. */
  nextInLoop(header: string, value: string, first?: Lines): Lines
  /** The statement that stops reading. */
  stop(): string
}

/** An operator that works on one element at a time. */
export interface Streaming {
  /** Unless this holds, nothing before the operator runs. */
  guard?: string | undefined
  body(value: string, rest: Rest): Lines
}

/** An operator that needs all its input. It gets the name of an array, and gives the next loop's head. */
export interface Buffering {
  arrange(rows: string): { before: Lines; header: string; first: Lines; value: string }
}

export interface OperatorTemplate extends Template {
  kind: 'operator'
  write(call: StepCall): Streaming | Buffering
}

/** A part of a collector's state: a local variable, or inside a grouping a property of the group. */
export interface Field {
  name: string
  initial: string
  /** Whether it is an object that is never replaced. */
  isConstant?: boolean
}

/** Gives the code that reads or writes a field. */
export type Access = (field: Field) => string

/** One state of a collector, as code. It mirrors the run time's `Fold`. */
export interface FoldCode {
  fields: Field[]
  step(at: Access, value: string): Lines
  done?: ((at: Access) => string) | undefined
  /** Whether `done` can hold before the first element. */
  mayStartDone?: boolean
  finish(at: Access): string
}

export interface CollectorTemplate extends Template {
  kind: 'collector'
  /** Takes the arguments, and gives a maker of states, since `partitioningBy` needs two. */
  write(call: StepCall): () => FoldCode
}
