import { getEventListeners } from 'node:events'
import { flow } from 'fp-ts/function'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { drain, idleAfter, manual, settle, watch } from '../support/async.js'
import { asAsync, expectTidy, naturals, tracked, upTo } from '../support/sources.js'

// The contract suite runs every operator in `through`, and every collector in `collect`.

const error = new Error('reason')
const firstOf = (count) => A.collect(P.flow(P.take(count), P.toArray()))

describe('through', () => {
  test("streams fp-ts's flow, a wrapper function and endless inner iterables", async () => {
    const composed = flow(
      P.drop(1),
      P.flatMap((n) => P.repeat(n)),
    )
    const wrapper = (source) => P.pipe(source, P.chunk(2), P.prepend([[]]))
    expect(
      await P.pipe(asAsync(tracked(naturals())), A.through(composed, wrapper), firstOf(3)),
    ).toEqual([[], [1, 1], [1, 1]])
  })

  test.each([
    [
      'a generator function',
      function* (source) {
        yield* source
      },
    ],
    ['a collector', P.toArray()],
    ['tee', P.tee()],
    ['a step that returns nothing', () => undefined],
  ])('refuses %s when it is created', (_, step) => {
    expect(() => A.through(P.take(1), step)).toThrow(/^through: step 2 .*cannot stream/)
  })

  test('refuses a step that uses its source as a second source', async () => {
    await expect(drain(A.through((source) => P.zip(source)(source))([1]))).rejects.toThrow(
      'cannot stream',
    )
  })

  test('is re-iterable, answers overlapping reads in order, and leaves promises alone', async () => {
    const result = A.through(P.map((n) => Promise.resolve(n)))(upTo(2))
    expect(await drain(result)).toEqual([expect.any(Promise), expect.any(Promise)])
    const iterator = result[Symbol.asyncIterator]()
    const results = await Promise.all(upTo(3).map(() => iterator.next()))
    expect(await Promise.all(results.map(({ value }) => value))).toEqual([0, 1, undefined])
  })

  test('delivers without waiting for the next element, and closes the source once it is through', async () => {
    const source = idleAfter(1, 2)
    const iterator = A.through(P.take(2), P.cycle())(source)[Symbol.asyncIterator]()
    for (const expected of [1, 2, 1]) expect((await iterator.next()).value).toBe(expected)
    expect([source.reads.length, source.closed]).toEqual([0, 1])
  })

  test('memoize shares one pass between readers', async () => {
    const source = tracked(upTo(3))
    const f = jest.fn((n) => n * 2)
    const result = A.through(P.map(f), P.memoize(), P.map(String))(asAsync(source))
    expect(await firstOf(1)(result)).toEqual(['0'])
    expect(await Promise.all([drain(result), drain(result)])).toEqual([
      ['0', '2', '4'],
      ['0', '2', '4'],
    ])
    expect([source.log.opened, f.mock.calls.length]).toEqual([1, 3])
  })
})

describe('collect', () => {
  test('an abort reaches through every step to an idle source', async () => {
    const controller = new AbortController()
    const [source, other] = [idleAfter(1), tracked(naturals())]
    const { calls, callback } = manual()
    const outcome = watch(
      P.pipe(
        source,
        A.through(P.zip(other)),
        A.mapAsync(callback, { concurrency: 2 }),
        A.through(P.take(5)),
        A.collect(P.toArray(), { signal: controller.signal }),
      ),
    )
    await settle()
    controller.abort(error)
    await settle()
    expect([outcome, source.closed, other.log.closed, calls[0].signal.aborted]).toEqual([
      { error },
      1,
      1,
      true,
    ])
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])
  })

  test('an abort from inside a callback closes everything once', async () => {
    const controller = new AbortController()
    const [source, other] = [tracked(naturals()), tracked(naturals())]
    const steps = A.through(
      P.zip(other),
      P.tap(([n]) => n === 2 && controller.abort(error)),
    )
    await expect(
      A.collect(P.counting(), { signal: controller.signal })(steps(source)),
    ).rejects.toBe(error)
    await settle()
    for (const each of [source, other]) expect(each.log).toMatchObject({ reads: 3, closed: 1 })
  })

  test('opens nothing under a signal that has aborted, and leaves no listener after the end', async () => {
    const source = tracked([1])
    await expect(A.collect(P.toArray(), { signal: AbortSignal.abort(error) })(source)).rejects.toBe(
      error,
    )
    expect(source.log.opened).toBe(0)
    const { signal } = new AbortController()
    expect(await A.collect(P.first(), { signal })(source)).toBe(1)
    expect(getEventListeners(signal, 'abort')).toEqual([])
    expectTidy(source)
  })

  test("waits for the source's clean-up", async () => {
    let cleaned = false
    async function* source() {
      try {
        yield 1
      } finally {
        await settle()
        cleaned = true
      }
    }
    await P.pipe(source(), A.through(P.map(String)), A.mapAsync(String), A.collect(P.first()))
    expect(cleaned).toBe(true)
  })
})

test('bad arguments are named', () => {
  expect(() => A.through(1)).toThrow('through: step 1')
  expect(() => A.through()(1)).toThrow('through: source')
  expect(() => A.collect(1)).toThrow('collect: collector')
  expect(() => A.collect(P.first(), { signal: 1 })).toThrow('collect: signal')
  expect(() => A.collect(P.first())(Promise.resolve([]))).toThrow(/^collect: source .*await/)
})
