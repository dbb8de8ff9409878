// These run the built package in a process of its own, which an unhandled rejection would end.
import { inSmallHeap } from '../support/process.js'

const evaluate = (body) =>
  inSmallHeap(`
    import * as P from 'pipefold'
    import * as A from 'pipefold/async'
    import { setTimeout as sleep } from 'node:timers/promises'
    const result = await (async () => { ${body} })().catch((error) => error.message)
    await sleep(50)
    console.log(JSON.stringify(result))`)

test.each(['mapAsync', 'filterAsync', 'flatMapAsync', 'forEachAsync'])(
  '%s: a second failure, after a close that failed, leaves the process alive',
  (name) => {
    const body = `
      async function* source() { try { yield* [1, 2, 3] } finally { throw Error('close') } }
      const fail = async (n) => { await sleep(n * 10); throw Error('call ' + n) }
      await A.collect(P.toArray())(await A.${name}(fail, { concurrency: 2 })(source()))`
    expect(evaluate(body)).toBe('call 1')
  },
)

test.each([
  ['in one turn of the event loop', 'n'],
  ['over many turns', 'n % 500 ? n : sleep(0, n)'],
])('200,000 calls that listen to their signals fit a small heap, %s', (_, result) => {
  const body = `
    const listen = (n, _, signal) => (signal.addEventListener('abort', () => n), ${result})
    return P.pipe(P.range(2e5), A.mapAsync(listen), A.collect(P.counting()))`
  expect(evaluate(body)).toBe(2e5)
})

describe('an aborted emitter leaves the process alive', () => {
  const prelude = `
    const { createReadStream } = await import('node:fs')
    const { createInterface } = await import('node:readline')
    const open = (signal) => createReadStream('package-lock.json', { signal, highWaterMark: 64 })
    const lines = (_, __, signal) => createInterface({ input: open(signal) })
    const late = async (ms, _, signal) => (await sleep(ms), lines(0, 0, signal))`
  test.each([
    ['an early stop', 'A.flatMapAsync(lines), A.collect(P.first())', '{'],
    [
      'one that waits its turn',
      'A.flatMapAsync(lines, { concurrency: 2 }), A.collect(P.first())',
      '{',
    ],
    [
      'one that arrives after the stop',
      'A.flatMapAsync(late, { concurrency: 2 }), A.collect(P.first())',
      '{',
    ],
    [
      'a failure',
      "A.flatMapAsync(lines), A.collect(P.forEach(() => { throw Error('mine') }))",
      'mine',
    ],
    [
      'a result of mapAsync that is not delivered',
      'A.mapAsync((ms, _, signal) => (ms ? open(signal) : sleep(1, 7)), { concurrency: 2 }), A.collect(P.first())',
      7,
    ],
  ])('%s', (_, steps, result) => {
    expect(evaluate(`${prelude}\nreturn P.pipe([0, 25], ${steps})`)).toBe(result)
  })
})
