// Each test runs the built package in a process of its own, against a server in this process.
// That process must exit by itself, and must first have closed every connection.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { root } from '../support/process.js'
import { withServer } from '../support/server.js'

const PRELUDE = `
  import { once } from 'node:events'
  import http from 'node:http'
  import { createInterface } from 'node:readline'
  import { Readable } from 'node:stream'
  import { setTimeout as sleep } from 'node:timers/promises'
  import * as P from 'pipefold'
  import * as A from 'pipefold/async'
  const url = process.argv[1]
  const ask = async (path) => (await fetch(url + path)).text()`

/** Each response sends a line and stays open. `/end` ends them all, and `/closed` waits until none is open. */
function handler() {
  const open = new Set()
  let whenClosed
  return (request, response) => {
    if (request.url === '/closed') {
      whenClosed = () => open.size || response.end()
      return whenClosed()
    }
    if (request.url === '/end') return [...open, response].forEach((each) => each.end('b'))
    open.add(response)
    response.on('close', () => (open.delete(response), whenClosed?.()))
    response.write('a\n')
  }
}

/** The value that `body` returns. The process is killed, and the test fails, if it does not exit. */
async function resultOf(body) {
  const script = `${PRELUDE}
    const result = await (async () => { ${body} })()
    await ask('closed')
    console.log(JSON.stringify(result))`
  let printed
  await withServer(handler(), async (url) => {
    const args = ['--input-type=module', '-e', script, url]
    printed = await promisify(execFile)(process.execPath, args, { cwd: root, timeout: 30_000 })
  })
  return JSON.parse(printed.stdout)
}

test('a stop after 300 calls leaves the delivered responses readable, with a default for the signal', async () => {
  const body = `
    const load = (n, i, signal = undefined) => (n >= 40 && n < 48 ? fetch(url, { signal }) : n < 301 ? n : sleep(6e4, n, { signal }))
    const results = await P.pipe(P.range(400), A.mapAsync(load, { concurrency: 4 }), A.through(P.take(301)), A.collect(P.toArray()))
    await ask('end')
    return Promise.all(results.slice(40, 48).map((response) => response.text()))`
  expect(await resultOf(body)).toEqual(Array(8).fill('a\nb'))
})

describe.each([
  ['{ concurrency: 2, ordered: false }', [{ id: 1 }, { id: 2 }]],
  ['{}', [{ id: 1 }]],
])('an early stop of flatMapAsync with %s', (options, expected) => {
  test.each([
    ['a poll', 'for (;;) { yield { id }; await sleep(6e4, 0, { signal }) }'],
    [
      'a loop over getReader',
      `const reader = (await fetch(url, { signal })).body.getReader()
      while (!(await reader.read()).done) yield { id }`,
    ],
    [
      'readline over a request',
      `const [input] = await once(http.get(url, { signal }).on('error', () => {}), 'response')
      for await (const line of createInterface({ input }).on('error', () => {})) yield { id }`,
    ],
    [
      'a finally that waits for the signal',
      `const timer = setInterval(() => {}, 1000)
      try { yield { id }; await once(signal, 'abort') }
      finally { if (!signal.aborted) await once(signal, 'abort'); clearInterval(timer) }`,
    ],
  ])('ends %s', async (_, inner) => {
    const body = `return P.pipe([1, 2], A.flatMapAsync(async function* (id, _, signal) { ${inner} }, ${options}),
      A.through(P.take(${expected.length})), A.collect(P.toArray()))`
    expect((await resultOf(body)).sort((a, b) => a.id - b.id)).toEqual(expected)
  })
})

test.each([
  ['find', 'await stream.find(() => true)'],
  ['a break', 'await (async () => { for await (const each of stream) return each })()'],
])('%s over Readable.from leaves the delivered response readable', async (_, first) => {
  const body = `
    const load = (n, _, signal) => (n ? sleep(5, n, { signal }) : fetch(url, { signal }))
    const stream = Readable.from(A.mapAsync(load, { concurrency: 2 })(P.range(Infinity)))
    const response = ${first}
    if (!stream.closed) await new Promise((resolve) => stream.on('close', resolve))
    await ask('end')
    return response.text()`
  expect(await resultOf(body)).toBe('a\nb')
})
