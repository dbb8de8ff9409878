// Random async pipelines, in which any read, call or close may fail or hang, in any order of events.
// It is a program of its own, as jest hides unhandled rejections. It prints how the runs ended.
import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import * as P from 'pipefold'
import * as A from 'pipefold/async'

const unhandled = []
process.on('unhandledRejection', (error) => unhandled.push(error))

/** All that happens in one run. `stage` is the index of the step that an event belongs to. */
class World {
  errors = []
  sources = []
  calls = []
  hangs = 0
  events = 0

  constructor(scheduler, fates) {
    Object.assign(this, { scheduler, fates })
  }

  failure(stage, what) {
    const error = Object.assign(new Error(`${what} in stage ${stage}`), { stage, what })
    this.errors.push(error)
    return error
  }

  /** Gives `outcome()` when the scheduler says so, unless the event's fate is another. */
  happen(stage, what, outcome, signal) {
    const fate = this.fates[this.events++ % this.fates.length]
    if (fate === 'throw') throw this.failure(stage, what)
    if (fate === 'at once') return Promise.resolve(outcome())
    return new Promise((resolve, reject) => {
      if (fate === 'obey' || fate === 'hang until aborted')
        signal?.addEventListener('abort', () => reject(new Error('provoked')))
      if (fate.startsWith('hang')) return void this.hangs++
      this.scheduler
        .schedule(Promise.resolve(), `${what} ${stage}`)
        .then(() => (fate === 'fail' ? reject(this.failure(stage, what)) : resolve(outcome())))
    })
  }

  /** `onEnd` hears that it has ended or been closed. A close under an aborted signal fails. */
  source(stage, length, signal, onEnd = () => {}) {
    const open = () => {
      const log = { closed: 0, ended: false, reading: false, faults: [] }
      this.sources.push(log)
      let given = 0
      return {
        next: async () => {
          if (log.reading || log.ended || log.closed) log.faults.push('a read out of turn')
          log.reading = true
          let result = { done: true }
          try {
            return (result = await this.happen(
              stage,
              'read',
              () => ({ done: given >= length, value: given++ }),
              signal,
            ))
          } finally {
            log.reading = false
            log.ended = result.done
            if (log.ended) onEnd()
          }
        },
        return: () => {
          log.closed++
          onEnd()
          return this.happen(stage, 'close', () =>
            signal?.aborted ? Promise.reject(new Error('provoked')) : { done: true },
          )
        },
      }
    }
    return { [Symbol.asyncIterator]: open }
  }

  /** A callback that counts how many of its calls, or of the sources that they gave, are running. */
  callback(stage, concurrency, answer) {
    const running = new Set()
    return async (value, _, signal) => {
      const call = { signal, isPending: true, isOneTooMany: running.size >= concurrency }
      this.calls.push(call)
      running.add(call)
      const finish = () => running.delete(call)
      try {
        const result = await this.happen(stage, 'call', () => answer(value, signal, finish), signal)
        if (!result?.[Symbol.asyncIterator]) finish()
        return result
      } finally {
        call.isPending = false
      }
    }
  }
}

const STEPS = {
  map: (world, at, options) =>
    A.mapAsync(
      world.callback(at, options.concurrency, (n) => n),
      options,
    ),
  filter: (world, at, options) =>
    A.filterAsync(
      world.callback(at, options.concurrency, (n) => n !== 1),
      options,
    ),
  flatMap: (world, at, options) =>
    A.flatMapAsync(
      world.callback(at, options.concurrency, (n, signal, onEnd) =>
        world.source(at, n % 3, signal, onEnd),
      ),
      options,
    ),
  merge: (world, at) => A.mergeAsync(world.source(at, 2)),
  take: (_, __, { concurrency }) => A.through(P.take(concurrency)),
  prepend: () =>
    A.through(
      P.prepend([7]),
      P.flatMap((n) => [n, n]),
    ),
}

const ENDS = {
  all: (_, __, signal) => A.collect(P.toArray(), { signal }),
  two: (_, __, signal) => A.collect(P.nth(1), { signal }),
  each: (world, at, signal) =>
    A.forEachAsync(
      world.callback(at, 2, () => {}),
      { concurrency: 2, signal },
    ),
  /** Returns from the iterator at any moment, even while a read is pending. */
  leave: (world, _, signal) => async (source) => {
    const iterator = A.mapAsync((n) => n, { signal })(source)[Symbol.asyncIterator]()
    const reads = [iterator.next(), iterator.next(), iterator.next()]
    await Promise.all([
      ...reads,
      world.scheduler.schedule(Promise.resolve(), 'return').then(() => iterator.return()),
    ])
  },
}

const plans = fc.record({
  steps: fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(STEPS)),
      concurrency: fc.integer({ min: 1, max: 3 }),
      ordered: fc.boolean(),
    }),
    { maxLength: 3 },
  ),
  end: fc.constantFrom(...Object.keys(ENDS)),
  length: fc.nat(5),
  fates: fc.array(
    fc.oneof(
      { arbitrary: fc.constantFrom('ok', 'ok', 'obey', 'at once'), weight: 7 },
      fc.constantFrom('fail', 'fail', 'fail', 'throw', 'hang', 'hang until aborted'),
    ),
    { minLength: 1, maxLength: 30, size: 'max' },
  ),
  abortAfter: fc.option(fc.nat(12), { freq: 2 }),
})

const endings = { succeeded: 0, failed: 0, aborted: 0, hung: 0 }

async function check(scheduler, { steps, end, length, fates, abortAfter }) {
  const world = new World(scheduler, fates)
  const controller = new AbortController()
  const reason = new Error('abort')
  let outcome
  P.pipe(
    world.source(0, length),
    ...steps.map(({ kind, ...options }, at) => STEPS[kind](world, at, options)),
    ENDS[end](world, steps.length, controller.signal),
  ).then(
    () => (outcome = {}),
    (error) => (outcome = { error }),
  )
  async function runOut(abortAt) {
    for (let count = 0; await turn(), scheduler.count(); count++) {
      if (count === abortAt) controller.abort(reason)
      await scheduler.waitNext(1)
    }
  }
  await runOut(abortAfter)
  const hung = !outcome
  if (hung) {
    assert.ok(world.hangs && !controller.signal.aborted, 'it settles unless something hangs')
    controller.abort(reason)
    await runOut()
  }

  assert.ok(outcome, 'an abort settles it')
  assert.deepEqual(unhandled.splice(0), [])
  assert.deepEqual(getEventListeners(controller.signal, 'abort'), [])
  for (const { closed, ended, faults } of world.sources) {
    assert.deepEqual(faults, [])
    assert.ok(closed === 1 || (closed === 0 && ended), 'each source has ended or is closed once')
  }
  assert.ok(!world.calls.some((call) => call.isOneTooMany), 'concurrency is kept')
  assert.ok(
    world.calls.every((call) => !call.isPending || call.signal.aborted),
    'a call that is not needed is told',
  )
  const { error } = outcome
  if (error)
    assert.ok(
      world.calls.every((call) => call.signal.aborted),
      'a failure aborts all calls',
    )
  if (error && error !== reason) {
    assert.ok(world.errors.includes(error), `${error.message} is an error of the user's`)
    // An earlier step's error is in line behind its results, so only one step's errors have an order.
    // Closes run side by side, and so have none.
    const first = world.errors.find(({ stage, what }) => stage === error.stage && what !== 'close')
    if (error.what !== 'close') assert.equal(error, first, 'the first error wins')
  }
  const readsAll = /all|each/.test(end) && steps.every(({ kind }) => kind !== 'take')
  if (readsAll && !error) assert.deepEqual(world.errors, [], 'no error is lost')
  if (readsAll && error?.what)
    assert.notEqual(error.what, 'close', 'a close error never outranks its cause')
  endings[hung ? 'hung' : !error ? 'succeeded' : error === reason ? 'aborted' : 'failed']++
}

await fc.assert(fc.asyncProperty(fc.scheduler(), plans, check), {
  seed: 20260101,
  numRuns: Number(process.argv[2]),
})
console.log(JSON.stringify(endings))
