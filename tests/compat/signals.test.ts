// What the releases promised about the signals of calls. Each program runs on the checkout, and on
// every release, which shows that the promise was real and that the program can tell.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { settle } from '../support/async.js'

const folder = join(__dirname, 'releases')
const load = (version) => createRequire(__filename)(join(folder, version, 'bundle.cjs'))
const never = () => new Promise(() => {})
const error = new Error('from the user')

/** Stops after the first element of an inner source that then waits. */
const stoppingAfter =
  (value) =>
  ({ P, A }, seen) =>
    A.collect(P.first())(
      A.flatMapAsync(async function* (_, __, signal) {
        yield (seen(signal), value)
        await never()
      })([0]),
    )

/** The promise, the releases that did otherwise, a program, and which of its signals end up aborted. */
const PROMISES = [
  [
    'a normal end aborts nothing',
    [],
    ({ P, A }, seen) => A.collect(P.toArray())(A.mapAsync((_, __, signal) => seen(signal))([0, 1])),
    [false, false],
  ],
  [
    'an early stop aborts a running call',
    [],
    ({ P, A }, seen) =>
      A.collect(P.first())(
        A.mapAsync((n, _, signal) => (n ? (seen(signal), never()) : settle()), { concurrency: 2 })([
          0, 1,
        ]),
      ),
    [true],
  ],
  [
    'an early stop spares a delivered call',
    ['1.0.0'],
    ({ P, A }, seen) => A.collect(P.first())(A.mapAsync((_, __, signal) => seen(signal))([0, 1])),
    [false],
  ],
  [
    'an early stop spares an array that is partly delivered',
    ['1.0.0', '1.1.0'],
    ({ P, A }, seen) =>
      A.collect(P.first())(A.flatMapAsync((_, __, signal) => [seen(signal), 1])([0])),
    [false],
  ],
  ['an early stop aborts a source of rows', ['1.2.0'], stoppingAfter({ id: 1 }), [true]],
  ['an early stop aborts a source of text', ['1.2.0'], stoppingAfter('line'), [true]],
  ...Object.entries({
    'a Response': new Response('a'),
    'a web stream': new ReadableStream(),
    'a Node stream': Readable.from([]),
    'a record with a Response': { id: 1, response: new Response('a') },
    'a pair with a stream': [1, new ReadableStream()],
  }).map(([name, value]) => [
    `an early stop spares a source that delivered ${name}`,
    ['1.0.0', '1.1.0'],
    stoppingAfter(value),
    [false],
  ]),
  [
    'a failure aborts delivered calls',
    ['1.1.0'],
    ({ P, A }, seen) =>
      A.collect(P.toArray())(
        A.mapAsync((n, _, signal) => (n ? Promise.reject(error) : seen(signal)))([0, 1]),
      ).catch(() => {}),
    [true],
  ],
  [
    "the user's abort aborts delivered calls",
    ['1.1.0'],
    ({ P, A }, seen, controller = new AbortController()) =>
      A.collect(P.toArray(), { signal: controller.signal })(
        A.mapAsync((n, _, signal) => (n ? controller.abort() : seen(signal)))([0, 1]),
      ).catch(() => {}),
    [true],
  ],
  [
    "Node's way to stop early spares a delivered call",
    ['1.0.0', '1.2.0'],
    async ({ P, A }, seen) => {
      const calls = A.mapAsync((n, _, signal) => n || seen(signal))(P.range(Infinity))
      await Readable.from(calls).find(() => true)
    },
    [false],
  ],
]

describe.each(PROMISES)('%s', (_, brokenBy, program, expected) => {
  async function abortedIn(library) {
    const signals = []
    await program(library, (signal) => signals.push(signal))
    await settle()
    return signals.map(({ aborted }) => aborted)
  }

  test('in the checkout', async () => expect(await abortedIn({ P, A })).toEqual(expected))

  test('in all releases but those listed', async () => {
    const different = []
    for (const version of readdirSync(folder))
      if (`${await abortedIn(load(version))}` !== `${expected}`) different.push(version)
    expect(different).toEqual(brokenBy)
  })
})

test.each([
  ['a getter', Object.defineProperty({}, 'body', { get: () => error.missing() })],
  ['a proxy', new Proxy({}, { ownKeys: () => error.missing() })],
])('%s that throws does not fail an early stop', async (_, value) => {
  const signals = []
  await stoppingAfter(value)({ P, A }, (signal) => signals.push(signal))
  expect(signals[0].aborted).toBe(true)
})
