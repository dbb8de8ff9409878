import type { Closable, Scope } from './scope.js'

/** `true` says that no more input is wanted. */
export type Stop = boolean | undefined | void

/** Takes one element. `state` is the final consumer's: a stage only hands it on. */
export type Step<T, S = unknown> = (value: T, state: S) => Stop

/** Starts one run of an operator that emits at most one element for each that it takes. */
export type Stage<A, B> = (next: Step<B>) => Step<A>

/**
 * Starts one run of an operator that emits any number. `emit` and `emitAll` return the consumer's
 * stop signal, which `step` must pass on. Their output may have to wait for a paused consumer, so a
 * step calls no callback after them: such work goes inside the iterable given to `emitAll`, which
 * may be endless. `raise` throws an error once the output that waits has been delivered.
 */
export type Start<A, B> = (
  emit: (value: B) => Stop,
  emitAll: (values: Iterable<B>) => Stop,
  scope: Scope,
  raise?: (error: unknown) => Stop,
) => Handlers<A>

export interface Handlers<A> {
  /** Without it, nothing is read. */
  step?: Step<A> | undefined
  /** Flushes once the input has ended or `step` has stopped it, unless the consumer has stopped. */
  end?: (() => unknown) | undefined
}

/** Shared by all pumps of a run. `for…of` pauses it at each element, and a collector never does. */
export interface Pace {
  paused: boolean
}

/** Pushes the elements of one iterable to a step. It does nothing until it is first resumed. */
export interface Pump extends Closable {
  /**
   * Pushes until the run pauses, and gives `false`. Gives `true` once the elements have run out or
   * the step has stopped. After that, or a throw, all that it opened is closed.
   */
  resume(): boolean
}

export type OpenPump = (
  source: Iterable<unknown>,
  step: Step<unknown>,
  state: unknown,
  pace: Pace,
) => Pump

/** `map` and `filter`, which are so common that the pumps run them themselves. */
export interface InlineOperation {
  kind: 'map' | 'filter'
  callback: (value: never, index: number) => unknown
}

export interface StageOperation {
  kind: 'stage'
  stage: Stage<unknown, unknown>
}

export interface PumpOperation {
  kind: 'pump'
  /** A function, so that a bundle holds only the pumps that its operators use. */
  open: OpenPump
  /** The same work, for another build of pipefold to run. */
  start: Start<unknown, unknown>
  /** Set by `memoize`, whose readers share one run of everything before it. */
  shared?: boolean
}

/** What an operator does. The element type changes along a chain of them, so it is left out. */
export type Operation = InlineOperation | StageOperation | PumpOperation
