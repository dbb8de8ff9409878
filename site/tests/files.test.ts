// The files that `npm run test:site` has just built.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import { BASE, DIST, fileAt } from './serve.js'

const read = (file) => readFileSync(join(DIST, file), 'utf8')
const pages = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.html'))
const NAMES = Object.keys({ ...P, ...A, ...F })

function isDead(link, page) {
  const { origin, pathname, hash } = new URL(link, `http://site${BASE}${page}`)
  if (origin !== 'http://site') return false
  const file = fileAt(pathname)
  if (!file) return true
  return /^#(?!code=)./.test(hash) && !readFileSync(file, 'utf8').includes(`id="${hash.slice(1)}"`)
}

test('every link leads to a file, and to a heading in it', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/ (?:href|src)="(.*?)"/g)].map(([, link]) => [link, page]),
  )
  expect(links.length).toBeGreaterThan(10_000)
  expect(links.filter(([link, page]) => isDead(link, page))).toEqual([])
  expect([isDead('nowhere.html', ''), isDead('concepts.html#nothing', '')]).toEqual([true, true])
})

test('each function has a page with all its parts, and a signature without the types that steer inference', () => {
  for (const name of NAMES) {
    const html = read(`reference/${name}.html`)
    const parts = [...html.matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id).slice(0, 5)
    expect([name, ...parts]).toEqual([
      name,
      'example',
      'parameters',
      'signature',
      'size-and-speed',
      'in-other-libraries',
    ])
    const signature = html.split(/<h2 id="(?:signature|size-and-speed)"/)[1].replace(/<.*?>/g, '')
    expect(`${name}: ${signature}`).not.toMatch(/\b(Input|Output|NoInfer|_\w*)\b/)
  }
})

test('the files for language models name every function', () => {
  const [short, full] = ['llms.txt', 'llms-full.txt'].map(read)
  expect(
    NAMES.filter(
      (name) => !short.includes(`(reference/${name}.html)`) || !full.includes(`### ${name}\n`),
    ),
  ).toEqual([])
  const prose = (short + full).replace(/```[^]*?```|`.*?`/g, '')
  const links = [...prose.matchAll(/\]\((.*?)\)/g)].map(([, link]) => link)
  expect(links.filter((link) => isDead(link, ''))).toEqual([])
})

/** The text of one part of a function's page. */
const partOf = (name, id) =>
  read(`reference/${name}.html`)
    .split(`<h2 id="${id}"`)[1]
    .split(/<\/h2>|<h2|<\/main/)[1]
const parametersOf = (name) =>
  [...partOf(name, 'parameters').matchAll(/<li><code>(.*?):/g)].map(([, text]) =>
    text.replace('</code>', ''),
  )

test.each([
  ['range', 'start (optional), end, step (optional)'],
  ['reducing', 'identity (optional), op'],
  ['sortBy', 'keys (any number)'],
  ['aggregateBy', 'key, aggregates, keys'],
  ['groupingBy', 'classifier, downstream (optional), factory (optional)'],
])('the parameters of %s are %s', (name, expected) => {
  expect(parametersOf(name).sort()).toEqual(expected.split(', ').sort())
})

test("aggregateBy's page has its call forms, and takes no parameter for a related function", () => {
  expect(partOf('aggregateBy', 'signature')).toMatch(/^<ul><li><code>aggregateBy/)
  expect(partOf('aggregateBy', 'signature')).not.toMatch(/>\s*(Flat|Picked)</)
  expect(partOf('aggregateBy', 'related')).not.toContain('keys.html')
})

test('no link leads to this machine', () => {
  expect(pages.filter((page) => /href="http:\/\/(127|localhost)/.test(read(page)))).toEqual([])
})
