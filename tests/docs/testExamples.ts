import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, tsc } from '../support/process.js'
import { extensionOf, read, shownResults, withChecks } from './extract.js'

/**
 * Declares a test for each example. They are run by `runtime`, after being compiled in the folder at
 * `path`, from which their imports must resolve.
 */
export function testExamples(runtime, path, examples) {
  const folder = join(root, path)
  let outcomes

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    const write = (file, text) => writeFileSync(join(folder, file), text)
    examples.forEach(({ code }, index) => write(`${index}.${extensionOf(code)}`, withChecks(code)))
    // The packages under tests are CommonJS. Elsewhere, this file would stop `pipefold` from resolving.
    if (path.startsWith('tests')) write('package.json', '{ "type": "module" }')
    write('checks.ts', read('tests/docs/checks.mts'))
    write(
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: {
          strict: true,
          jsx: 'react-jsx',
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
    outcomes = JSON.parse(run(runtime, [join(folder, 'run.js')]))
  })

  test.each(examples.map((example, index) => ({ ...example, index })))(
    '$place',
    ({ code, index }) => {
      expect(shownResults(code)).toBeGreaterThan(0)
      expect(outcomes[index]).toBe(shownResults(code))
    },
  )
}
