import { root } from '../support/process.js'
import { pages, read } from './extract.js'
import { brokenLinks } from './links.js'
import { testExamples } from './testExamples.js'

describe('examples, compiled under strict and run against the built package', () =>
  testExamples(process.execPath, 'examples'))

test('each of the 55 recipes has an example', () => {
  const recipes = read('docs/cookbook.md').split(/^### /m).slice(1)
  expect(recipes.filter((recipe) => recipe.includes('```ts'))).toHaveLength(55)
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
