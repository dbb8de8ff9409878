import { spawn } from 'node:child_process'
import { EventEmitter, on, once } from 'node:events'
import { createReadStream } from 'node:fs'
import { opendir } from 'node:fs/promises'
import { request as send } from 'node:http'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { deferred, drain, manual, settle, watch } from '../support/async.js'
import { withServer } from '../support/server.js'
import { expectTidy, naturals, tracked, upTo } from '../support/sources.js'

const error = new Error('reason')
const same = (x) => x
const slow = async (value) => (await new Promise((resolve) => setTimeout(resolve, 20)), value)

test.each([
  [
    'a callback throws',
    (request) =>
      drain(
        A.mapAsync(() => slow().then(() => Promise.reject(error)), { concurrency: 2 })(request),
      ),
  ],
  [
    'the signal aborts',
    (request) => A.collect(P.toArray(), { signal: AbortSignal.timeout(20) })(request),
  ],
  [
    'the signal has aborted',
    (request) => A.collect(P.toArray(), { signal: AbortSignal.abort() })(request),
  ],
])('a server can still answer when %s before the request has ended', (_, read) =>
  withServer(
    (request, response) => read(request).catch(() => response.writeHead(400).end()),
    async (url) => {
      const client = send(url, { method: 'POST' })
      client.write('never ended')
      const [response] = await once(client, 'response')
      client.destroy()
      expect(response.statusCode).toBe(400)
    },
  ),
)

describe.each([
  ['at once', same],
  ['through', A.through(P.map(same))],
  ['memoize', A.through(P.memoize())],
  ['mapAsync', A.mapAsync(same)],
  ['mergeAsync', (source) => A.mergeAsync(source)([])],
])('a stream that is read late, behind %s', (_, before) => {
  const run = (source) =>
    P.pipe(
      source,
      before,
      A.through(P.prepend(['header'])),
      A.mapAsync(slow),
      A.collect(P.toArray()),
    )

  test('loses no lines', async () => {
    expect(await run(createInterface({ input: Readable.from(['a\nb\n']) }))).toEqual([
      'header',
      'a',
      'b',
    ])
  })

  test("loses nothing of a child process's output", async () => {
    const { stdout } = spawn('echo', ['hi'])
    expect((await run(stdout)).join()).toBe('header,hi\n')
  })

  test('loses nothing to a progress listener', async () => {
    let heard = 0
    const stream = createReadStream(__filename, { end: 99, highWaterMark: 10 }).on(
      'data',
      ({ length }) => (heard += length),
    )
    expect([Buffer.concat((await run(stream)).slice(1)).length, heard]).toEqual([100, 100])
  })

  test('rejects with an error that it only emitted', async () => {
    const stream = new Readable({ read() {} })
    const result = run(stream)
    stream.emit('error', error)
    await expect(result).rejects.toBe(error)
    expect(stream.destroyed).toBe(true)
  })

  test('rejects with its error', async () => {
    await expect(run(createReadStream(`${__dirname}/missing`))).rejects.toMatchObject({
      code: 'ENOENT',
    })
  })
})

/** Each reads a source to its end, under a signal. */
describe.each([
  ['collect', (signal) => A.collect(P.toArray(), { signal })],
  [
    'collect, behind other steps',
    (signal) => P.flow(A.through(), A.mergeAsync(), A.collect(P.toArray(), { signal })),
  ],
  ['mapAsync', (signal) => P.flow(A.mapAsync(same, { signal }), drain)],
])('%s', (_, read) => {
  test('closes a stream under a signal that has aborted', async () => {
    const cancel = jest.fn()
    const streams = [new Readable({ read() {} }), createReadStream(`${__dirname}/missing`)]
    for (const stream of [...streams, new ReadableStream({ cancel })])
      await expect(read(AbortSignal.abort(error))(stream)).rejects.toBe(error)
    expect([...streams.map(({ destroyed }) => destroyed), cancel.mock.calls.length]).toEqual([
      true,
      true,
      1,
    ])
    await slow()
  })

  test('reads a web stream that is not async iterable', async () => {
    const stream = ReadableStream.from([1, 2])
    stream[Symbol.asyncIterator] = undefined
    expect(await read(undefined)(stream)).toEqual([1, 2])
  })
})

test('flatMapAsync reads a web stream that is not async iterable', async () => {
  const bare = (n) =>
    Object.assign(ReadableStream.from([n, n]), { [Symbol.asyncIterator]: undefined })
  expect(await drain(A.flatMapAsync(bare)([1]))).toEqual([1, 1])
})

test('a stream that turns out not to be needed is closed', async () => {
  const stream = new Readable({ read() {} })
  expect(await P.pipe(stream, A.through(P.prepend([1])), A.collect(P.first()))).toBe(1)
  expect(stream.destroyed).toBe(true)
})

describe.each([
  [
    'an events.on iterator',
    async (emitter = new EventEmitter()) => [
      on(emitter, 'x'),
      async () => !emitter.listenerCount('x'),
    ],
  ],
  [
    'a directory',
    (dir) =>
      opendir(__dirname).then((each) => [
        (dir = each),
        () =>
          dir.close().then(
            () => false,
            () => true,
          ),
      ]),
  ],
])('%s that is never read is closed', (_, open) => {
  const late = (source) =>
    A.flatMapAsync(async (n) => (n ? slow(source) : [n]), { concurrency: 2 })([0, 1])

  test.each([
    ['when it comes after the stop', (source) => A.collect(P.first())(late(source))],
    ['when it is not needed', (source) => A.collect(P.first())(A.through(P.prepend([1]))(source))],
    [
      'under a signal that has aborted',
      (source) =>
        A.collect(P.first(), { signal: AbortSignal.abort() })(A.mergeAsync(source)([])).catch(same),
    ],
  ])('%s', async (_, run) => {
    const [source, isClosed] = await open()
    await run(source)
    await slow().then(slow)
    expect(await isClosed()).toBe(true)
  })
})

describe('an abort ends the wait for a source that never finishes closing', () => {
  const own = new Error('from a callback')
  const raise = () => {
    throw own
  }
  const stuck = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: 1 }),
      return: () => deferred().promise,
    }),
  }

  test.each([
    ['an early stop', (signal) => A.collect(P.first(), { signal }), error],
    ['a failed collector', (signal) => A.collect(P.forEach(raise), { signal }), own],
    [
      'a stop after mapAsync',
      (signal) => P.flow(A.mapAsync(same, { signal }), A.collect(P.first())),
      error,
    ],
    ['a failed callback', (signal) => P.flow(A.mapAsync(raise, { signal }), drain), own],
  ])('after %s', async (_, make, expected) => {
    const controller = new AbortController()
    const outcome = watch(make(controller.signal)(stuck))
    await settle()
    expect(outcome).toEqual({})
    controller.abort(error)
    await settle()
    expect(outcome.error).toBe(expected)
  })

  test('and a second source is closed all the same', async () => {
    const [controller, other] = [new AbortController(), tracked(naturals())]
    const steps = A.through(
      P.zip(other),
      P.tap(() => controller.abort(error)),
    )
    await expect(A.collect(P.toArray(), { signal: controller.signal })(steps(stuck))).rejects.toBe(
      error,
    )
    await settle()
    expectTidy(other)
  })
})

describe("a call's signal", () => {
  const reasons = (calls) => calls.map(({ signal }) => signal.reason)

  test("is its own, and gets the reason of collect's signal", async () => {
    const controller = new AbortController()
    const { calls, callback } = manual()
    watch(
      P.pipe(
        upTo(3),
        A.mapAsync(callback, { concurrency: 3 }),
        A.through(),
        A.collect(P.toArray(), { signal: controller.signal }),
      ),
    )
    await settle()
    calls[0].resolve()
    calls[2].resolve()
    await settle()
    controller.abort(error)
    expect(reasons(calls)).toEqual([error, error, error])
  })

  test('is spared by a failure if its result is still to be delivered', async () => {
    const { calls, callback } = manual()
    const iterator = A.mapAsync(callback, { concurrency: 5 })(upTo(5))[Symbol.asyncIterator]()
    iterator.next()
    await settle()
    for (const at of [0, 1, 2, 4]) calls[at].resolve(at)
    await settle()
    calls[3].reject(error)
    await settle()
    expect(reasons(calls)).toEqual([undefined, undefined, undefined, error, error])
    expect((await iterator.next()).value).toBe(1)
    await iterator.return()
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, false, true, true, true])
  })

  test('leaves a delivered Response readable after an early stop', () => {
    const bodies = []
    return withServer(
      (_, response) => (response.write('a'), bodies.push(response)),
      async (url) => {
        const load = A.mapAsync((_, __, signal) => fetch(url, { signal }), { concurrency: 2 })
        const response = await P.pipe(upTo(9), load, A.collect(P.first()))
        for (const body of bodies) body.end('b')
        expect(await response.text()).toBe('ab')
      },
    )
  })
})
