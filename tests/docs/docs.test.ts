import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { node, root, tsc } from '../support/process.js'
import { examples, pages, read, shownResults, withChecks } from './extract.js'

describe('examples, compiled under strict and run against the built package', () => {
  // Inside the project, so that `pipefold` resolves to it.
  const folder = join(root, '.cache/examples')
  let outcomes

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    const write = (file, text) => writeFileSync(join(folder, file), text)
    examples.forEach(({ code }, index) => write(`${index}.ts`, withChecks(code)))
    write('checks.ts', read('tests/docs/checks.mts'))
    write(
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: {
          strict: true,
          module: 'nodenext',
          target: 'es2022',
          types: ['node'],
          skipLibCheck: true,
        },
      }),
    )
    write(
      'run.js',
      `import { runExamples } from './checks.js'\nconsole.log(JSON.stringify(await runExamples(${examples.length})))`,
    )
    try {
      tsc(['-p', folder])
    } catch (error) {
      throw new Error(
        error.message.replace(/\S*examples\/(\d+)\.ts/g, (_, index) => examples[index].place),
        { cause: error },
      )
    }
    outcomes = JSON.parse(node([join(folder, 'run.js')]))
  })

  test.each(examples.map((example, index) => ({ ...example, index })))(
    '$place',
    ({ code, index }) => {
      expect(shownResults(code)).toBeGreaterThan(0)
      expect(outcomes[index]).toBe(shownResults(code))
    },
  )
})

test('each of the 38 recipes has an example', () => {
  const recipes = read('docs/cookbook.md').split(/^### /m).slice(1)
  expect(recipes.filter((recipe) => recipe.includes('```ts'))).toHaveLength(38)
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const slug = (heading) =>
    heading
      .replace(/^#+ |[^\w -]/g, '')
      .toLowerCase()
      .replaceAll(' ', '-')
  const prose = read(page).replace(/```[^]*?```|`.*?`/g, '')
  const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page
      if (!existsSync(join(root, file))) return true
      return (
        anchor &&
        !read(file)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor.replace(/-1$/, ''))
      )
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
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
