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

/** The items of the outermost list, without those of the options inside it. */
function parametersOf(name) {
  let depth = 0
  return [...partOf(name, 'parameters').matchAll(/<\/?ul>|<li><code>(.*?):/g)].flatMap(
    ([tag, text]) => {
      if (!text) depth += tag === '<ul>' ? 1 : -1
      return text && depth === 1 ? text.replace(/<.*?>/g, '') : []
    },
  )
}

test.each([
  ['range', 'start (optional), end, step (optional)'],
  ['reducing', 'identity (optional), op'],
  ['sortBy', 'keys (any number)'],
  ['aggregateBy', 'key or keys, aggregates'],
  ['aggregateFor', 'listed, key or keys, aggregates'],
  ['groupingBy', 'classifier, downstream (optional), factory (optional)'],
])('the parameters of %s are %s', (name, expected) => {
  expect(parametersOf(name)).toEqual(expected.split(', '))
})

test("aggregateBy's page has its call forms, and takes no parameter for a related function", () => {
  expect(partOf('aggregateBy', 'signature')).toMatch(/^<ul><li><code>aggregateBy/)
  expect(partOf('aggregateBy', 'signature')).not.toMatch(/>\s*Flat</)
  expect(partOf('aggregateBy', 'related')).not.toContain('keys.html')
})

const textOf = (html) =>
  html
    .replace(/<.*?>/g, '')
    .replace(/&quot;/g, '"')
    .replace(/&#39;/g, "'")

test.each([
  ['pivotTable', 'top (number): Keeps that many headings'],
  ['binning', 'width (number): The width of each bin'],
  ['mapAsync', 'concurrency (number): The most callbacks'],
  ['distinctBy', "keep ('first' | 'last'): Which of the elements"],
  ['compiler', 'include: The files to compile'],
])('the page of %s explains its options', (name, expected) => {
  expect(textOf(partOf(name, 'parameters'))).toContain(expected)
})

test('a function has no option that it leaves out', () => {
  expect(textOf(partOf('forEachAsync', 'parameters'))).not.toContain('ordered')
})

test('the file for language models describes each parameter and option', () => {
  const sections = new Map(
    read('llms-full.txt')
      .split('\n# API reference\n')[1]
      .split('\n### ')
      .map((section) => [section.split('\n')[0], section]),
  )
  for (const name of NAMES.filter((each) => each !== 'URI')) {
    const listed = sections.get(name).match(/^- `\w+`( or `\w+`)*( \(.*?\))?(?=: \S)/gm) ?? []
    expect([name, ...listed.map((line) => line.replace(/^- |`/g, ''))]).toEqual([
      name,
      ...parametersOf(name),
    ])
  }
  expect(sections.get('range')).toContain('It defaults to 1.')
  // An option without a doc comment.
  expect([...sections.values()].join().match(/^ +- `\w+`( \(`.*`\))?$/gm)).toBeNull()
})

test('each type of ours in a signature is a link, or is defined there', () => {
  const ours = [...read('llms-full.txt').matchAll(/^(?:type|interface) (\w+)/gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'URI')
  const unlinked = NAMES.flatMap((name) => {
    const code = partOf(name, 'signature')
      .match(/<pre[^]*?<\/pre>/g)
      .join('\n')
    const words = textOf(code.replace(/<a .*?<\/a>/g, ''))
      .replace(/\/\*[^]*?\*\/|'.*?'/g, '')
      .match(/\w+/g)
    return words
      .filter((word) => ours.includes(word) && word !== name)
      .map((word) => `${name}: ${word}`)
  })
  expect(unlinked).toEqual([])
  expect(partOf('binning', 'signature').match(/(?<=href=").*?(?=")/g)).toEqual(
    expect.arrayContaining([
      './types.html#collector',
      '#type-AnyBins',
      '../concepts.html#property-names',
    ]),
  )
})

test('a parameter that takes a name says so, and no page shows the types that infer it', () => {
  expect(textOf(partOf('groupBy', 'signature'))).toContain('key: Name | ((value: T) =&gt; K)')
  const silent = NAMES.filter(
    (name) =>
      partOf(name, 'signature').includes('#property-names') &&
      !partOf(name, 'parameters').includes('#property-names'),
  )
  expect(silent).toEqual([])
  const helpers =
    /\b(\w*NameOf|MatchingName|ComparedName|KeyFunction|EachKey|ObjectKey|N\d)\b|\b(Name|Needs|Late)(<|&#x3C;)|ValueOf(<|&#x3C;)\w+, N|\$\{N\}/
  const reference = [
    ...pages.filter((page) => page.startsWith('reference/')).map((page) => textOf(read(page))),
    read('llms-full.txt').split('\n# API reference\n')[1],
  ]
  expect(reference.flatMap((text) => text.match(helpers)?.[0] ?? [])).toEqual([])
})

test('"Next page" leads through all the guides, in the order of the sidebar', () => {
  const linksIn = (html) =>
    [...html.matchAll(/ href="(.*?)"/g)].map(([, link]) => link.slice(BASE.length))
  const sidebar = linksIn(read('getting-started.html').match(/id="VPSidebarNav"[^]*?<\/nav>/)[0])
  const neighbour = (page, side) =>
    linksIn(read(page).match(new RegExp(`<a class="[^"]*pager-link ${side}.*?>`))?.[0] ?? '')[0]
  expect(sidebar).toContain('reference/which-function.html')
  expect(sidebar.map((page) => [neighbour(page, 'prev'), neighbour(page, 'next')])).toEqual(
    sidebar.map((_, at) => [sidebar[at - 1], sidebar[at + 1]]),
  )
})

test('no link leads to this machine', () => {
  expect(pages.filter((page) => /href="http:\/\/(127|localhost)/.test(read(page)))).toEqual([])
})
