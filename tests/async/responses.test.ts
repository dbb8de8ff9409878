// What becomes of the responses that callbacks fetch with their signals.
import { once } from 'node:events'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { deferred, drain, settle } from '../support/async.js'
import { withServer } from '../support/server.js'
import { naturals, upTo } from '../support/sources.js'

const error = new Error('reason')
const raise = () => Promise.reject(error)

/** Each response sends one chunk, and stays open until the test ends it. */
function withOpenResponses(use) {
  const responses = []
  const closes = []
  const handler = (_, response) => {
    responses.push(response)
    closes.push(once(response, 'close'))
    response.write('a')
  }
  return withServer(handler, (url) =>
    use({
      load: (_, __, signal) => fetch(url, { signal }),
      endAll: () => responses.forEach((response) => response.end('b')),
      allClosed: async () => (await Promise.all(closes)).length,
    }),
  )
}

test.each([1, 3])(
  'an early stop in a streamed body is no error, with concurrency %i',
  (concurrency) =>
    withOpenResponses(async ({ load, allClosed }) => {
      const bodies = A.flatMapAsync(
        async function* (...args) {
          yield* (await load(...args)).body
        },
        { concurrency },
      )
      const chunk = await P.pipe(
        upTo(5),
        bodies,
        A.mapAsync((value) => settle().then(() => value)),
        A.collect(P.first()),
      )
      expect(Buffer.from(chunk).toString()).toBe('a')
      expect(await allClosed()).toBeGreaterThan(0)
    }),
)

test('an early stop ends the bodies that wait for their next chunk', () =>
  withOpenResponses(async ({ load, allClosed }) => {
    const bodies = A.flatMapAsync(
      async function* (...args) {
        yield* (await load(...args)).body
      },
      { concurrency: 3, ordered: false },
    )
    await P.pipe(upTo(3), bodies, A.collect(P.nth(2)))
    expect(await allClosed()).toBe(3)
  }))

const LOADERS = [
  ['mapAsync', (load) => A.mapAsync(load, { concurrency: 2 })],
  [
    'an array from flatMapAsync',
    (load) => A.flatMapAsync(async (...args) => [await load(...args), await load(...args)]),
  ],
  [
    'a generator in flatMapAsync',
    (load) =>
      A.flatMapAsync(async function* (...args) {
        yield await load(...args)
        yield await load(...args)
      }),
  ],
  ['a pipe in flatMapAsync', (load) => A.flatMapAsync(() => A.mapAsync(load)([0]))],
  [
    'mapAsync before other steps',
    (load) => P.flow(A.mapAsync(load), A.through(P.take(2)), A.mergeAsync()),
  ],
]

describe.each(LOADERS)('a Response from %s', (_, loading) => {
  test.each([
    ['an early stop', P.flow(P.take(1), P.toArray())],
    ['the end', P.toArray()],
  ])('stays readable after %s', (_, collector) =>
    withOpenResponses(async ({ load, endAll }) => {
      const responses = await P.pipe(upTo(2), loading(load), A.collect(collector))
      await settle()
      endAll()
      for (const response of responses) expect(await response.text()).toBe('ab')
    }),
  )

  test.each([
    [
      'a failed call',
      () =>
        P.flow(
          A.mapAsync((r, at) => (at ? raise() : r.text()), { concurrency: 9 }),
          drain,
        ),
    ],
    [
      'a failure after the last was read',
      () =>
        A.collect(
          P.collectingAndThen(P.toArray(), () => {
            throw error
          }),
        ),
    ],
    [
      'an abort',
      (controller) =>
        P.flow(
          A.mapAsync((r, at) => (at && controller.abort(error), r.text()), { concurrency: 9 }),
          A.collect(P.toArray(), { signal: controller.signal }),
        ),
    ],
  ])('is closed by %s', (_, rest) =>
    withOpenResponses(async ({ load, allClosed }) => {
      await expect(P.pipe(upTo(2), loading(load), rest(new AbortController()))).rejects.toBe(error)
      expect(await allClosed()).toBeGreaterThan(1)
    }),
  )
})

test('what was delivered stays usable if the consumer stops short of an error', async () => {
  const [signals, gate] = [[], deferred()]
  const calls = A.mapAsync((n, _, signal) => (signals.push(signal), n < 2 ? n : gate.promise), {
    concurrency: 3,
  })
  const iterator = A.mapAsync((n) => n, { concurrency: 3 })(calls(upTo(3)))[Symbol.asyncIterator]()
  await iterator.next()
  gate.reject(error)
  await settle()
  await iterator.return()
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, true])
})

test.each([
  ['declares its signal', (signals) => (n, _, signal) => (signals.push(signal), n), 2001],
  [
    'hides it in a rest parameter',
    (signals) =>
      (n, ...rest) => (signals.push(rest[1]), n),
    2001,
  ],
  [
    'hides it behind a default value',
    (signals) =>
      (n, _, signal = undefined) => (signals.push(signal), n),
    2001,
  ],
])(
  'a failure aborts the signal of every call of a callback that %s',
  async (_, callback, distinct) => {
    const signals = []
    const last = A.forEachAsync((n) => n === 2000 && raise())
    await expect(P.pipe(naturals(), A.mapAsync(callback(signals)), last)).rejects.toBe(error)
    expect([signals.every(({ reason }) => reason === error), new Set(signals).size]).toEqual([
      true,
      distinct,
    ])
  },
)
