import type { Scope } from './scope.js'

/** `true` says that no more input is wanted. */
export type Stop = boolean | undefined | void

/**
 * A function that a run pushes elements into. `state` belongs to the collector at the end of the
 * run, and an operator's sink only passes it on.
 */
export type Sink<T, S = unknown> = (value: T, state: S) => Stop

/**
 * Starts one run of an operator that emits at most one element for each that it takes. It gets the
 * next operator's sink, and returns its own.
 */
export type Stage<A, B> = (next: Sink<B>) => Sink<A>

/**
 * Starts one run of an operator that emits any number of elements.
 *
 * `emit` and `emitAll` return `true` if the consumer wants no more, and `step` must pass that on.
 * What they emit may have to wait for a paused consumer. So `step` must call no callback of the
 * user's after emitting, or the order of calls would differ under `for…of`. Put such work inside
 * the iterable that is given to `emitAll`, which may be endless.
 *
 * `raise` throws an error after the waiting output has been delivered.
 */
export type Start<A, B> = (
  emit: (value: B) => Stop,
  emitAll: (values: Iterable<B>) => Stop,
  scope: Scope,
  raise?: (error: unknown) => Stop,
) => Handlers<A>

export interface Handlers<A> {
  /** Takes one element. An operator without `step` reads nothing. */
  step?: Sink<A> | undefined
  /** Flushes once the input has ended or `step` has stopped it, unless the consumer has stopped. */
  end?: (() => unknown) | undefined
}

/**
 * Whether a run is paused. All pumps of the run share one. `for…of` pauses at each element, and a
 * collector never pauses.
 */
export interface Pace {
  paused: boolean
  /** The element that `for…of` is about to get. */
  value: unknown
}

/**
 * A generator that pushes the elements of one iterable into a sink. It yields `pace.value` when the
 * run pauses, and clears the pause when it is resumed. By the time it is done, it has closed all
 * that it opened.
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
  /**
   * Makes the pump. Each operation brings its own function, so that a bundle holds only the pumps
   * that it uses.
   */
  open: OpenPump
  /**
   * The same operation without a pump, for a `flow` inside a fold and for other builds of pipefold.
   */
  start: Start<unknown, unknown>
  /** Set by `memoize`, whose readers share one run of everything before it. */
  shared?: boolean
}

/** One kind of operation, with the members of the other kinds marked as absent. */
type Only<O> = O & {
  [Name in Exclude<keyof (InlineOperation & StageOperation & PumpOperation), keyof O>]?: undefined
}

/** What an operator does. The element type changes along a chain of them, so it is left out. */
export type Operation = (Only<InlineOperation> | Only<StageOperation> | Only<PumpOperation>) & {
  /** Set in the development build, so that a warning can name a step inside a `flow`. */
  madeBy?: { name: string; operator: object }
}
