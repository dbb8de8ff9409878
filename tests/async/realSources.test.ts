import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { settle } from '../support/async.js'
import { naturals, upTo } from '../support/sources.js'

test('a Node Readable is read, and destroyed on an early stop', async () => {
  const stream = Readable.from(naturals())
  expect(await P.pipe(stream, A.through(P.take(4)), A.collect(P.summing()))).toBe(6)
  expect(stream.destroyed).toBe(true)
})

test('a web stream is read, and cancelled and unlocked on an early stop', async () => {
  const cancel = jest.fn()
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(2), cancel })
  expect(await P.pipe(stream, A.through(P.take(4)), A.collect(P.summing()))).toBe(8)
  expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false])
})

test('a web stream is unlocked at its end, with nothing lost', async () => {
  const stream = new ReadableStream({
    start(controller) {
      upTo(3).forEach((n) => controller.enqueue(n))
      controller.close()
    },
  })
  expect(
    await P.pipe(
      stream,
      A.mapAsync(async (n) => (await settle(), n)),
      A.collect(P.toArray()),
    ),
  ).toEqual([0, 1, 2])
  expect(stream.locked).toBe(false)
})

test("a web stream's error arrives, and unlocks it", async () => {
  const error = new Error('from the stream')
  const stream = new ReadableStream({ pull: (controller) => controller.error(error) })
  await expect(A.collect(P.toArray())(stream)).rejects.toBe(error)
  expect(stream.locked).toBe(false)
})

test('idle streams of both kinds are released at once', async () => {
  const cancel = jest.fn()
  const idle = new Readable({ read() {} })
  expect(
    await P.pipe(idle, A.mergeAsync(new ReadableStream({ cancel }), [1]), A.collect(P.first())),
  ).toBe(1)
  expect([idle.destroyed, cancel.mock.calls.length]).toEqual([true, 1])
})

test('a stream that a callback gives after the run has stopped is released', async () => {
  const cancel = jest.fn()
  const inners = [[1], new Readable({ read() {} }), new ReadableStream({ cancel })]
  const late = async (inner, index) => (index && (await settle()), inner)
  expect(await P.pipe(inners, A.flatMapAsync(late, { concurrency: 3 }), A.collect(P.first()))).toBe(
    1,
  )
  await settle()
  expect([inners[1].destroyed, cancel.mock.calls.length]).toEqual([true, 1])
})

test('readline over a file', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'pipefold-'))
  try {
    const file = join(folder, 'lines.txt')
    await writeFile(file, upTo(30_000).join('\r\n'))
    const lines = createInterface({ input: createReadStream(file), crlfDelay: Infinity })
    const counts = await P.pipe(lines, A.through(P.map(Number)), A.collect(P.countBy((n) => n % 3)))
    expect([...counts.values()]).toEqual([10_000, 10_000, 10_000])
  } finally {
    await rm(folder, { recursive: true })
  }
})

test('paged fetch stops early, and aborts the requests in flight', async () => {
  const unanswered = []
  let answerPageTwo
  const server = createServer((request, response) => {
    const page = Number(request.url.slice(1))
    const answer = () => response.end(JSON.stringify([page * 2, page * 2 + 1]))
    if (page < 2) answer()
    else if (page === 2) answerPageTwo = answer
    else unanswered.push(once(response, 'close'))
    // The last page needed comes only once a needless one is in flight.
    if (unanswered.length === 2 && answerPageTwo) answerPageTwo()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const fetchPage = async (page, _, signal) =>
      (await fetch(`http://127.0.0.1:${server.address().port}/${page}`, { signal })).json()
    const rows = await P.pipe(
      P.range(50),
      A.flatMapAsync(fetchPage, { concurrency: 3 }),
      A.through(P.take(5)),
      A.collect(P.toArray()),
    )
    expect(rows).toEqual(upTo(5))
    expect(await Promise.all(unanswered)).toHaveLength(2)
  } finally {
    server.close().closeAllConnections()
  }
})
