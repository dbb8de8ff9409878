import { readdirSync } from 'node:fs'
import { root } from '../support/process.js'
import { examples, needsOtherTools, pages, read } from './extract.js'
import { brokenLinks } from './links.js'
import { testExamples } from './testExamples.js'

describe('examples, compiled under strict and run against the built package', () =>
  testExamples(
    process.execPath,
    '.cache/examples',
    examples.filter((each) => !needsOtherTools(each)),
  ))

test('each recipe has an example', () => {
  const recipes = read('docs/cookbook.md').split(/^### /m).slice(1)
  expect(recipes.length).toBeGreaterThan(60)
  expect(recipes.filter((recipe) => !recipe.includes('```ts'))).toEqual([])
})

test('the reference defines each type of ours that it names', () => {
  const page = read('docs/api.md')
  const ours = readdirSync(`${root}/dist/types`, { recursive: true })
    .filter((file) => file.endsWith('.d.ts') && !file.startsWith('compiler'))
    .flatMap((file) =>
      [...read(`dist/types/${file}`).matchAll(/^(?:export )?(?:type|interface) (\w+)/gm)].map(
        ([, name]) => name,
      ),
    )
  const signatures = [...page.matchAll(/```text\n([^]*?)```/g)]
    .map(([, text]) => text.replace(/\/\*[^]*?\*\//g, ''))
    .join()
  const named = ours.filter((name) => new RegExp(`\\b${name}\\b`).test(signatures))
  expect(named).toEqual(expect.arrayContaining(['AnyBins', 'Position']))
  expect(signatures).not.toContain('_outsideAPipe')
  expect(signatures).toContain('type Output<T, Until = T> =')
  expect(
    named.filter((name) => !new RegExp(`(type|interface|const) ${name}\\b`).test(signatures)),
  ).toEqual([])
})

test('the reference calls a fallback optional, although it is a rest parameter', () => {
  expect(read('docs/api.md')).toContain('- `fallback` (optional): What the first')
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  expect(brokenLinks(root, page)).toEqual([])
})

test('the Java tables name every method of Collectors, and every difference', () => {
  const { methods, differences } = JSON.parse(read('tests/java/fixtures.json'))
  const page = read('docs/java.md')
  expect(
    methods.filter(
      (method) => !new RegExp(`^\\|[^|]*\`${method.split('/')[0]}[(\`]`, 'm').test(page),
    ),
  ).toEqual([])
  expect(
    Object.keys(differences).filter(
      (name) => !page.toLowerCase().includes(`| ${name.toLowerCase()} `),
    ),
  ).toEqual([])
})

test("the tables of other libraries' names lead to functions that exist", () => {
  const named = readdirSync(`${root}/scripts/names`)
    .flatMap((file) => JSON.parse(read(`scripts/names/${file}`)).rows)
    .flatMap((row) => row.pipefold ?? [])
  expect(named).toContain('averaging')
  expect(named.filter((name) => !read('docs/api.md').includes(`### ${name}\n`))).toEqual([])
})
