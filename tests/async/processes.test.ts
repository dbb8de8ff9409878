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
