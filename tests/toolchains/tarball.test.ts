// What bundlers and package linters make of the packed tarball.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { buildSync } from 'esbuild'
import { rollup } from 'rollup'
import webpack from 'webpack'
import { node, run } from '../support/process.js'
import { pack, write } from '../support/tarball.js'

const { tarball, install } = pack()
const app = install('app')

const bin = (name) => join(__dirname, 'node_modules/.bin', name)

test('publint and are-the-types-wrong pass', () => {
  expect(run(bin('publint'), ['--strict', tarball])).toContain('All good')
  expect(run(bin('attw'), ['--no-definitely-typed', tarball])).toContain('No problems found')
})

describe('the production build', () => {
  const code = `import { filter } from 'pipefold'
    try { console.log(filter(1)) } catch (error) { console.log(error.message) }`
  const [BRIEF, FULL] = ['bad predicate', 'predicate must be a function, got 1'].map(
    (text) => `filter: ${text}\n`,
  )
  const printed = (bundle) => node(['--input-type=module', '-e', bundle], __dirname)

  test.each([
    ['production', BRIEF],
    ['development', FULL],
  ])('Vite and webpack choose by themselves, in %s', async (mode, expected) => {
    const entry = write(app, 'mistake.mjs', code)
    const script = `process.env.NODE_ENV = '${mode}'
      const { build } = await import('vite')
      const { output } = await build({ root: ${JSON.stringify(app)}, configFile: false, logLevel: 'error', mode: '${mode}',
        build: { write: false, rollupOptions: { input: ${JSON.stringify(entry)} } } })
      console.log(output[0].code)`
    expect(printed(printed(script))).toBe(expected)
    expect(printed(await packed({ mode, entry, devtool: false }))).toBe(expected)
  })

  test('esbuild and Rollup take it as the docs say', async () => {
    const input = write(app, 'mistake.mjs', code)
    const { outputFiles } = buildSync({
      entryPoints: [input],
      bundle: true,
      write: false,
      conditions: ['production', 'module'],
    })
    const bundle = await rollup({
      input,
      plugins: [nodeResolve({ exportConditions: ['production'] })],
    })
    const { output } = await bundle.generate({ format: 'esm' })
    expect([outputFiles[0].text, output[0].code].map(printed)).toEqual([BRIEF, BRIEF])
  })
})

const packed = (config) =>
  new Promise((resolve, reject) =>
    webpack({ ...config, output: { path: app, filename: 'packed.js' } }, (error, stats) =>
      error || stats.hasErrors()
        ? reject(error ?? new Error(stats.toString()))
        : resolve(readFileSync(join(app, 'packed.js'), 'utf8')),
    ),
  )

/** Each bundles a file, and can be told to distrust the `sideEffects` flag. */
const BUNDLERS = {
  esbuild: (file, distrust) =>
    buildSync({
      entryPoints: [file],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      ignoreAnnotations: distrust,
      logLevel: 'error',
    }).outputFiles[0].text,
  async rollup(file, distrust) {
    const bundle = await rollup({
      input: file,
      plugins: [
        nodeResolve({ ignoreSideEffectsForRoot: distrust }),
        distrust && { name: 'distrust', transform: () => ({ moduleSideEffects: true }) },
      ],
      onwarn() {},
    })
    return (await bundle.generate({ format: 'esm' })).output[0].code.replace(/\/\*[^]*?\*\//g, '')
  },
  webpack: (entry, distrust) =>
    packed({ mode: 'production', entry, optimization: { sideEffects: !distrust } }),
}

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test.each([false, true])(
    'leaves nothing of a bare import (flag ignored: %p)',
    async (distrust) => {
      const file = write(
        app,
        'bare.mjs',
        ['', '/async', '/fp-ts'].map((entry) => `import 'pipefold${entry}'`).join('\n'),
      )
      expect((await bundle(file, distrust)).trim()).toBe('')
    },
  )

  test('keeps only what is imported', async () => {
    const code =
      "import { pipe, map, toArray } from 'pipefold'\nconsole.log(pipe([1], map(String), toArray()))"
    const output = await bundle(write(app, 'some.mjs', code), false)
    expect(node(['--input-type=module', '-e', output])).toBe("[ '1' ]\n")
    const withoutComments = output.replace(/^ *\/\/.*/gm, '')
    expect(withoutComments).not.toMatch(/predicate|group|new Map|unshift|AbortController|_tag/)
  })
})
