import { fail } from '../../core/checks/fail.js'
import { hasMethod, isAsyncIterable, tagOf } from '../../core/checks/kinds.js'
import type { Closable } from '../../core/sequence/scope.js'
import type { AsyncInput } from '../types.js'
import type { RunControls } from './run.js'
import {
  destroyNodeStream,
  ended,
  ignore,
  isDirectory,
  isNodeStream,
  isWebStream,
  webStreamIterator,
} from './streams.js'

type AnyIterator<T> = (Iterator<T> | AsyncIterator<T>) & Partial<RunControls>

function iteratorOf<T>(source: AsyncInput<T>): AnyIterator<T> {
  if (isWebStream(source)) return webStreamIterator<T>(source)
  return hasMethod(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (source as Iterable<T>)[Symbol.iterator]()
}

/**
 * An emitter such as `readline` loses the events that come before its iterator is made. One of
 * pipefold's async results may have an emitter behind it.
 */
const mustOpenAtOnce = (source: unknown): boolean =>
  hasMethod(source, Symbol.asyncIterator) &&
  (hasMethod(source, 'on') || '$opensAtOnce' in Object(source))

/**
 * An iterator such as that of `events.on` holds resources before its first read, unlike a
 * generator. It must be closed even if it is never read.
 */
const isOpenFromTheStart = (source: unknown): boolean =>
  hasMethod(source, Symbol.asyncIterator) &&
  hasMethod(source, 'next') &&
  tagOf(source) !== 'AsyncGenerator'

/** One pass over a source. Reads must not overlap. `name` is the function that an error blames. */
export class Reader<T> {
  private status: 'unread' | 'reading' | 'idle' | 'ended' = 'unread'
  private iterator: AnyIterator<T> | undefined
  private next: (() => unknown) | undefined
  /** The first read of a Node stream, which is started before anyone asks for it. */
  private early: Promise<IteratorResult<T, undefined>> | undefined
  private closing: Promise<void> | undefined
  private readonly isAsync: boolean
  /**
   * Set if the source is another async step of pipefold's. It aborts the signals of that step's
   * calls, even after the step has ended.
   */
  abortCalls: ((reason: unknown) => void) | undefined

  constructor(
    private readonly name: string,
    readonly source: AsyncInput<T>,
  ) {
    this.isAsync = isAsyncIterable(source)
    if (isNodeStream(source)) {
      // An `error` event without a listener would crash the process. The next read reports the
      // error.
      source.on('error', ignore)
      // A Node stream's iterator starts listening for data and errors only at its first read.
      const early = this.read()
      early.catch(ignore)
      this.early = early
    } else if (mustOpenAtOnce(source)) this.open()
  }

  read(): Promise<IteratorResult<T, undefined>> {
    const { early } = this
    this.early = undefined
    return (!this.closing && early) || this.readNext()
  }

  private open(): () => unknown {
    const iterator = (this.iterator = iteratorOf(this.source))
    this.abortCalls = iterator.$adopt?.()
    return (this.next = iterator.next.bind(iterator))
  }

  private async readNext(): Promise<IteratorResult<T, undefined>> {
    if (this.status === 'ended' || this.closing) return ended()
    this.status = 'reading'
    try {
      const answer = (this.next ?? this.open())()
      const result = (this.isAsync ? await answer : answer) as IteratorResult<T, undefined>
      if (Object(result) !== result)
        fail(this.name, 'source', "the source's next must give an object", result)
      this.status = result.done ? 'ended' : 'idle'
      return result
    } catch (error) {
      this.status = 'ended'
      throw error
    }
  }

  /**
   * Closes an inner source that arrived after the run ended. It is opened first, as it may hold
   * resources that only its iterator releases.
   */
  discard(): Promise<void> {
    if (!this.iterator && !isDirectory(this.source)) this.open()
    return this.close()
  }

  /** Closes the source at most once, and not after it has ended or failed. */
  close(reason?: unknown): Promise<void> {
    return (this.closing ??= this.closeSource(reason))
  }

  /**
   * Closes the source and `others`. `others` is closed even if the source never finishes closing.
   */
  async closeWith(others: Closable, reason: unknown): Promise<void> {
    const closing = this.close(reason)
    // A callback may have aborted the run. Its generator is then still running and cannot be
    // closed, so wait a tick.
    await undefined
    try {
      others.return()
    } finally {
      await closing
    }
  }

  private async closeSource(reason: unknown): Promise<void> {
    // An abort may come from inside the source, which cannot be closed while it is running.
    if (this.status === 'reading' && !hasMethod(this.iterator, '$close')) await undefined
    const { source, status } = this
    if (status === 'ended') return
    if (status === 'unread' && isDirectory(source)) return source.close()
    if (status === 'unread' && isWebStream(source) && !this.iterator)
      return void source.cancel().catch(ignore)
    if (!this.iterator && isOpenFromTheStart(source)) this.open()
    const { iterator } = this
    const closed = iterator?.$close ? iterator.$close(reason) : iterator?.return?.()
    if (status === 'reading' && isNodeStream(source)) destroyNodeStream(source)
    // An async generator answers `return` only after the pending read, which may never end.
    if (status === 'reading') Promise.resolve(closed).catch(ignore)
    else await closed
  }
}
