import type { Scope } from './scope.js'

/** `true` says that no more input is wanted. */
export type Stop = boolean | undefined | void

/** Takes one element. `state` is the final consumer's: a stage only hands it on. */
export type Sink<T, S = unknown> = (value: T, state: S) => Stop

/** Starts one run of an operator that emits at most one element for each that it takes. */
export type Stage<A, B> = (next: Sink<B>) => Sink<A>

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
  step?: Sink<A> | undefined
  /** Flushes once the input has ended or `step` has stopped it, unless the consumer has stopped. */
  end?: (() => unknown) | undefined
}

/** Shared by all pumps of a run. `for…of` pauses it at each element, and a collector never does. */
export interface Pace {
  paused: boolean
  /** The element that it was paused for. */
  value: unknown
}

/**
 * Pushes the elements of one iterable to a step. When the run pauses, it yields `pace.value`, and it
 * ends the pause when it is resumed. Once it is done, all that it opened is closed.
 */
export type Pump = Generator<unknown, void, undefined>

export type OpenPump = (
  source: Iterable<unknown>,
  step: Sink<unknown>,
  state: unknown,
  pace: Pace,
) => Pump

/** `map` and `filter`, which are so common that the pumps run them themselves. */
export interface InlineOperation {
  callback: (value: never, index: number) => unknown
  maps: boolean
}

export interface StageOperation {
  stage: Stage<unknown, unknown>
}

export interface PumpOperation {
  /** A function, so that a bundle holds only the pumps that its operators use. */
  open: OpenPump
  /** The same work, for another build of pipefold to run. */
  start: Start<unknown, unknown>
  /** Set by `memoize`, whose readers share one run of everything before it. */
  shared?: boolean
}

/** One kind of operation, with the members of the other kinds marked as absent. */
type Only<O> = O & {
  [Name in Exclude<keyof (InlineOperation & StageOperation & PumpOperation), keyof O>]?: undefined
}

/** What an operator does. The element type changes along a chain of them, so it is left out. */
export type Operation = Only<InlineOperation> | Only<StageOperation> | Only<PumpOperation>
