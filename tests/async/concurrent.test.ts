import { getEventListeners } from 'node:events'
import fc from 'fast-check'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { drain, idleAfter, manual, settle, watch } from '../support/async.js'
import { asAsync, expectTidy, naturals, tracked, upTo } from '../support/sources.js'

const error = new Error('first')
const done = { value: { done: true, value: undefined } }
const open = (source) => source[Symbol.asyncIterator]()

/** Each operator, and the answer with which its callback passes a value on. */
describe.each([
  ['mapAsync', A.mapAsync, (value) => value],
  ['filterAsync', A.filterAsync, () => true],
  ['flatMapAsync', A.flatMapAsync, (value) => [value]],
])('%s', (name, operator, answer) => {
  const pass = (call) => call.resolve(answer(call.value))

  function start(source, options) {
    const { calls, callback } = manual()
    return { calls, iterator: open(operator(callback, options)(source)) }
  }

  test('keeps its bounds and its order however the callbacks finish', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 4 }),
        fc.boolean(),
        fc.array(fc.nat(5), { minLength: 1 }),
        async (concurrency, ordered, picks) => {
          const source = tracked(upTo(12))
          const { calls, iterator } = start(asAsync(source), { concurrency, ordered })
          const finished = []
          const results = []
          const reading = (async () => {
            for await (const value of iterator) results.push(value)
          })()
          while (finished.length < 12) {
            await settle()
            const running = calls.filter(({ value }) => !finished.includes(value))
            expect(running.length).toBeLessThanOrEqual(concurrency)
            expect(source.log.reads - results.length).toBeLessThanOrEqual(2 * concurrency)
            if (!ordered) expect(running).toHaveLength(Math.min(concurrency, 12 - finished.length))
            const call = running[picks[finished.length % picks.length] % running.length]
            finished.push(call.value)
            pass(call)
          }
          await reading
          expect(results).toEqual(ordered ? upTo(12) : finished)
          expect(calls.map(({ index, signal }) => [index, signal.aborted])).toEqual(
            upTo(12).map((index) => [index, false]),
          )
          expectTidy(source)
        },
      ),
    ))

  test.each([
    ['a slow first element', true, 1],
    ['a slow consumer', false, 0],
  ])('reads ahead twice the concurrency behind %s', async (_, ordered, firstToFinish) => {
    const source = tracked(naturals())
    const { calls, iterator } = start(source, { concurrency: 3, ordered })
    iterator.next()
    for (let round = 0; round < 6; round++) {
      await settle()
      calls.slice(firstToFinish).forEach(pass)
    }
    expect(source.log.reads).toBe(6)
  })

  test('reads nothing ahead by default, and is re-iterable', async () => {
    const source = tracked(upTo(3))
    const iterator = open(operator(answer)(source))
    await settle()
    expect(source.log.opened).toBe(0)
    await iterator.next()
    await settle()
    expect(source.log.reads).toBe(1)
    const result = operator(answer)([undefined, 2])
    expect([await drain(result), await drain(result)]).toEqual([
      [undefined, 2],
      [undefined, 2],
    ])
  })

  test('delivers a ready result while the source is idle', async () => {
    const { calls, iterator } = start(idleAfter('a'), { concurrency: 3 })
    const first = watch(iterator.next())
    await settle()
    pass(calls[0])
    await settle()
    expect(first.value.value).toBe('a')
  })

  test.each([
    ['return', ({ iterator }) => iterator.return(), done, 1],
    ['abort', ({ controller }) => controller.abort(error), { error }, 1],
    ['a failed callback', ({ calls }) => calls[1].reject(error), { error }, 1],
    ['a failed source', ({ source }) => source.reads[0].reject(error), { error }, 0],
  ])('winds down on %s', async (_, end, outcome, closed) => {
    const controller = new AbortController()
    const source = idleAfter('a', 'b')
    const { calls, iterator } = start(source, { concurrency: 3, signal: controller.signal })
    const nexts = upTo(3).map(() => watch(iterator.next()))
    await settle()
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1)

    await end({ iterator, controller, calls, source })
    await settle()
    expect(nexts).toEqual([outcome, done, done])
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true])
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])

    calls[0].reject(new Error('late'))
    source.reads[0].resolve({ done: false, value: 'late' })
    await iterator.return()
    await settle()
    expect([calls.length, source.closed, await iterator.next()]).toEqual([2, closed, done.value])
  })

  test('gives ready results before the first error, even after a later abort', async () => {
    const controller = new AbortController()
    const { calls, iterator } = start(upTo(4), { concurrency: 4, signal: controller.signal })
    iterator.next()
    await settle()
    calls.slice(0, 2).forEach(pass)
    await settle()
    calls[3].reject(error)
    calls[2].reject(new Error('second'))
    await settle()
    controller.abort()
    expect((await iterator.next()).value).toBe(1)
    await expect(iterator.next()).rejects.toBe(error)
  })

  test('opens nothing under a signal that has aborted, and leaves no listener after the end', async () => {
    const source = tracked([1])
    await expect(
      drain(operator(answer, { signal: AbortSignal.abort(error) })(source)),
    ).rejects.toBe(error)
    expect(source.log.opened).toBe(0)
    const { signal } = new AbortController()
    await drain(operator(answer, { signal })(source))
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test("a callback's synchronous error outranks one from closing, which is otherwise reported", async () => {
    const closeError = new Error('from closing')
    const source = tracked(naturals(), { closeError })
    await expect(
      drain(
        operator(() => {
          throw error
        })(source),
      ),
    ).rejects.toBe(error)
    expectTidy(source)
    await expect(
      A.collect(P.first())(operator(answer)(tracked(naturals(), { closeError }))),
    ).rejects.toBe(closeError)
  })

  test('names itself for bad arguments', () => {
    const attempts = [
      () => operator(1),
      () => operator(answer, 4),
      ...[
        { concurrency: 0 },
        { concurrency: 1.5 },
        { ordered: 'no' },
        { signal: new AbortController() },
      ].map((options) => () => operator(answer, options)),
      () => operator(answer)(null),
    ]
    for (const attempt of attempts) expect(attempt).toThrow(new RegExp(`^${name}: `))
    expect(() => operator(answer)(Promise.resolve([]))).toThrow('got a Promise (await it first)')
  })
})

test('filterAsync goes on past any number of misses', async () => {
  expect(
    await drain(A.filterAsync(async (n) => n === 19_999, { concurrency: 2 })(upTo(20_000))),
  ).toEqual([19_999])
})

describe('flatMapAsync', () => {
  test.each([
    [true, [0, 1, 2, 3]],
    [false, [0, 0, 1, 1]],
  ])('streams endless inner sources and closes them (ordered: %p)', async (ordered, expected) => {
    const inners = []
    const expand = () => asAsync(inners[inners.push(tracked(naturals())) - 1])
    const result = await P.pipe(
      naturals(),
      A.flatMapAsync(expand, { concurrency: 2, ordered }),
      A.collect(P.flow(P.take(4), P.toArray())),
    )
    expect(result.sort()).toEqual(expected)
    expect(inners.map(({ log }) => [log.reads <= 5, log.closed])).toEqual([
      [true, 1],
      [true, 1],
    ])
  })

  test('keeps order across inner sources of every kind', async () => {
    const inners = [asAsync(tracked([1, 2])), new Set(), Promise.resolve(new Set([3])), [4, 5]]
    expect(await drain(A.flatMapAsync((at) => inners[at], { concurrency: 3 })(upTo(4)))).toEqual([
      1, 2, 3, 4, 5,
    ])
  })

  test('refuses a string and a non-iterable', async () => {
    for (const inner of ['ab', 1])
      await expect(drain(A.flatMapAsync(() => inner)([1]))).rejects.toThrow(/^flatMapAsync: inner/)
  })
})

describe('mergeAsync', () => {
  test('gives elements as they arrive, and ends with the last source', async () => {
    const [a, b] = [idleAfter(), idleAfter()]
    const all = watch(drain(A.mergeAsync(b)(a)))
    for (const [source, result] of [
      [b, { value: 1 }],
      [a, { value: 2 }],
      [a, { done: true }],
      [b, { value: 3 }],
      [b, { done: true }],
    ]) {
      await settle()
      expect(all).toEqual({})
      source.reads.at(-1).resolve(result)
    }
    await settle()
    expect([all.value, a.closed, b.closed]).toEqual([[1, 2, 3], 0, 0])
  })

  test('starves no source, and closes each once on an early stop', async () => {
    const sources = upTo(20).map((n) => tracked(P.repeat(n)))
    const seen = await A.collect(P.flow(P.take(20), P.toSet()))(
      A.mergeAsync(...sources.slice(1))(sources[0]),
    )
    expect(seen.size).toBe(20)
    expect(sources.map(({ log }) => log.closed)).toEqual(sources.map(() => 1))
  })

  test('closes the rest when one fails', async () => {
    const [failing, idle] = [tracked([1], { failAt: 0, error }), idleAfter()]
    await expect(drain(A.mergeAsync(asAsync(failing))(idle))).rejects.toBe(error)
    expect([failing.log.closed, idle.closed]).toEqual([0, 1])
  })

  test('names itself for a bad source', () => {
    expect(() => A.mergeAsync(1)).toThrow('mergeAsync: other')
    expect(() => A.mergeAsync()(1)).toThrow('mergeAsync: source')
  })
})

describe('forEachAsync', () => {
  test('settles only once every call has finished, and keeps its bound', async () => {
    const { calls, callback } = manual()
    const outcome = watch(
      A.forEachAsync(callback, { concurrency: 2 })(['a', 'b', 'c', 'd', 'e', 'f']),
    )
    for (const at of [1, 2, 3, 4, 5, 0]) {
      await settle()
      expect([outcome, calls.length]).toStrictEqual([{}, at ? at + 1 : 6])
      calls[at].resolve('ignored')
    }
    await settle()
    expect(outcome).toStrictEqual({ value: undefined })
    expect(calls.map(({ value, index, signal }) => value + index + signal.aborted).join()).toBe(
      'a0false,b1false,c2false,d3false,e4false,f5false',
    )
  })

  test.each([
    ['a rejection', ({ calls }) => calls[1].reject(error)],
    ['an abort', ({ controller }) => controller.abort(error)],
  ])('rejects on %s, closes the source and aborts the other calls', async (_, end) => {
    const [controller, source] = [new AbortController(), tracked(naturals())]
    const { calls, callback } = manual()
    const outcome = watch(
      A.forEachAsync(callback, { concurrency: 2, signal: controller.signal })(source),
    )
    await settle()
    end({ calls, controller })
    await settle()
    expect([outcome, calls[0].signal.reason, source.log.closed]).toEqual([{ error }, error, 1])
  })

  test('names itself for bad arguments', () => {
    for (const attempt of [
      () => A.forEachAsync(1),
      () => A.forEachAsync(String, 2),
      () => A.forEachAsync(String, { concurrency: 0 }),
      () => A.forEachAsync(String)(null),
    ])
      expect(attempt).toThrow(/^forEachAsync: /)
  })
})

test('mergeAsync reports an error from closing one of its sources', async () => {
  const closeError = new Error('from closing')
  const sources = A.mergeAsync(asAsync(tracked([1, 2], { closeError })))([])
  await expect(A.collect(P.first())(sources)).rejects.toBe(closeError)
})
