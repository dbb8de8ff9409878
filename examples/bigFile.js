// Writes a log of five million lines, and aggregates it in constant memory:
//   node --max-old-space-size=64 examples/bigFile.js
import { createReadStream } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { chunk, filter, groupingBy, joining, map, pipe, range, summarizing } from 'pipefold'
import { collect, through } from 'pipefold/async'

const LINES = 5_000_000
const ROUTES = ['/home', '/search', '/cart']

const folder = await mkdtemp(join(tmpdir(), 'pipefold-'))
try {
  const file = join(folder, 'requests.csv')
  const line = (n) => `${ROUTES[n % 3]},${n % 50 ? 200 : 500},${n % 997}\n`
  await writeFile(file, pipe(range(LINES), map(line), chunk(5000), map(joining())))

  const timings = await pipe(
    createInterface({ input: createReadStream(file), crlfDelay: Infinity }),
    through(
      map((text) => text.split(',')),
      filter(([, status]) => status === '200'),
    ),
    collect(
      groupingBy(
        ([route]) => route,
        summarizing(([, , millis]) => Number(millis)),
      ),
    ),
  )
  console.log(JSON.stringify(Object.fromEntries(timings), null, 2))
} finally {
  await rm(folder, { recursive: true })
}
