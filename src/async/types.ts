/** An iterable of either kind. The elements of a synchronous iterable are not awaited. */
export type AsyncSource<T> = Iterable<T> | AsyncIterable<T>

/** A lazy async step. Its result is re-iterable when its source is. */
export type AsyncOperator<A, B> = (source: AsyncSource<A>) => AsyncIterable<B>

/** A web `ReadableStream`. In some browsers it is not async iterable. */
export interface WebStream<T> {
  getReader(): { read(): Promise<{ done: false; value: T } | { done: true }> }
  /**
   * TypeScript matches overloads from the last. This one pairs with the last overload of a real
   * stream, so that `T` is inferred from the one above.
   */
  getReader(options: never): unknown
}

/** An `AsyncSource`, or a web stream. */
export type AsyncInput<T> = AsyncSource<T> | WebStream<T>

/**
 * `AsyncInput<T>`, for a parameter from which `T` is inferred. Inferring from `WebStream<T>` alone
 * would add the `undefined` of the stream's last read to `T`.
 */
export type OtherInput<T> =
  | AsyncSource<T>
  | (WebStream<NoInfer<T>> & {
      getReader(): { read(): Promise<{ value?: T | undefined }> }
      getReader(options: never): unknown
    })

/** `AsyncInput<T>`, for the source parameter of a step. It infers `T` as `OtherInput` does. */
export type StepInput<T> = OtherInput<T> | WebStream<NoInfer<T>>

/**
 * An `AsyncOperator` that also reads a web stream, as all of pipefold's do. It is typed as a method,
 * so that a variable that holds one can also be given an `AsyncOperator`.
 */
export type AsyncStep<A, B> = { step(source: StepInput<A>): AsyncIterable<B> }['step']

/** The options of `mapAsync`, `filterAsync` and `flatMapAsync`. */
export interface ConcurrencyOptions {
  /** The most callbacks that run at once. The default is 1. */
  concurrency?: number | undefined
  /** Whether results keep the source's order, which is the default, or come as they are ready. */
  ordered?: boolean | undefined
  /** Fails the run with the signal's reason when it aborts. */
  signal?: AbortSignal | undefined
}
