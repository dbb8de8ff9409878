// Real builds from the packed tarball, with the set-up that docs/compiler.md shows.
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { node, root, tsc } from '../support/process.js'
import { linkedProject } from './projects.js'
import { pack, write } from '../support/tarball.js'

const { install } = pack()
const projectWith = (name, packages) => linkedProject(install, name, packages)

const app = projectWith('app', [
  ...['unplugin', 'oxc-parser', 'magic-string', 'vite', 'rollup', 'webpack', 'esbuild', 'vue'],
  ...[
    '@vitejs/plugin-vue',
    '@rollup/plugin-node-resolve',
    '@types/node',
    'rolldown',
    '@rspack/core',
  ],
])
const read = (file) => readFileSync(join(app, file), 'utf8')
const script = (file, code) => node([write(app, file, code)], app)

const IMPORTS = "import { filter, groupingBy, pipe, summing } from 'pipefold'"
const PIPE =
  'pipe(rows, filter((row) => row.wanted), groupingBy((row) => [row.id], summing((row) => row.n)))'
const ROWS =
  'const rows = [{ id: 1, n: 2, wanted: true }, { id: 1, n: 3, wanted: true }, { id: 1, n: 9 }]'
write(app, 'src/main.js', `${IMPORTS}\n${ROWS}\nconsole.log(${PIPE}.get([1]))`)
write(
  app,
  'src/view.tsx',
  `${IMPORTS}\ntype Unused = {\n}\nconst h = (...parts: unknown[]) => parts\n${ROWS}\nconsole.log((<b>{${PIPE}.get([1])!}</b>)[2])`,
)
write(
  app,
  'src/Total.vue',
  `<template><b>{{ total }}</b></template>\n\n<script setup lang="ts">\n${IMPORTS}\n${ROWS}\nconst total: unknown = ${PIPE}.get([1])\n</script>\n<style>/* pipefold */</style>`,
)
write(
  app,
  'src/vue.js',
  `import { createSSRApp } from 'vue'\nimport { renderToString } from 'vue/server-renderer'\nimport Total from './Total.vue'
  console.log((await renderToString(createSSRApp(Total))).replace(/<.*?>/g, ''))`,
)

/** The bundle prints the total, holds none of the lazy run time, and maps back to the user's line. */
function expectCompiled(file, source, line) {
  expect(node([file], app)).toBe('5\n')
  const code = read(file)
  expect(code).not.toContain('lazy iterable')
  const lines = code.slice(0, code.search(/\.wanted\b/) + 1).split('\n')
  const entry = new SourceMap(JSON.parse(read(`${file}.map`))).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  )
  expect([entry.originalSource, entry.originalLine + 1]).toEqual([
    expect.stringContaining(source),
    line,
  ])
}

const PLUGIN = "import { compiler } from 'pipefold/compiler'"

test('Vite, with the config from the docs', () => {
  const [, config] = readFileSync(`${root}/docs/compiler.md`, 'utf8').match(
    /```js vite.config.js\n([^]*?)```/,
  )
  write(app, 'documented.config.js', config)
  script(
    'vite.js',
    `import { build } from 'vite'
    await build({ configFile: 'documented.config.js', logLevel: 'error', build: { outDir: 'vite', sourcemap: true,
      lib: { entry: 'src/main.js', formats: ['es'], fileName: 'main' } } })`,
  )
  expectCompiled('vite/main.js', 'src/main.js', 3)
})

test.each([
  ['TSX', 'view.tsx', 'view.tsx', 6, ':6:18 compiled'],
  ['a Vue component', 'vue.js', 'Total.vue', 6, ':6:24 compiled'],
])('Vite, with %s', (_, entry, source, line, report) => {
  const printed = script(
    'vite.js',
    `${PLUGIN}\nimport vue from '@vitejs/plugin-vue'\nimport { build } from 'vite'
    await build({ configFile: false, logLevel: 'error', plugins: [compiler.vite({ report: true }), vue()],
      oxc: { jsx: { runtime: 'classic', pragma: 'h' } }, ssr: { noExternal: ['pipefold'] },
      build: { outDir: 'vite', sourcemap: true, ssr: 'src/${entry}', rollupOptions: { output: { entryFileNames: 'out.js' } } } })`,
  )
  expect(printed).toBe(
    `pipefold: src/${source}${report}\npipefold: of 1 in all, 1 compiled, 0 partly compiled, 0 left\n`,
  )
  expectCompiled('vite/out.js', source, line)
})

test("Vite's dev server serves compiled modules, whose helpers it has bundled ahead", () => {
  const served = script(
    'serve.js',
    `${PLUGIN}\nimport vue from '@vitejs/plugin-vue'\nimport { createServer } from 'vite'
    const server = await createServer({ configFile: false, logLevel: 'error', plugins: [vue(), compiler.vite()], server: { host: '127.0.0.1', port: 0 } })
    await server.listen()
    const get = async (path) => (await fetch(new URL(path, server.resolvedUrls.local[0]))).text()
    const modules = [await get('/src/main.js'), await get('/src/Total.vue')]
    const helpers = await get(modules[0].match(/"([^"]*pipefold_internal[^"]*)"/)[1])
    await server.close()
    console.log(JSON.stringify([...modules, helpers]))`,
  )
  expect(JSON.parse(served)).toEqual([
    expect.stringContaining('function pipe_1('),
    expect.stringContaining('function pipe_1('),
    expect.stringContaining('finishGroups'),
  ])
})

test('Rollup', () => {
  script(
    'rollup.js',
    `${PLUGIN}\nimport { nodeResolve } from '@rollup/plugin-node-resolve'\nimport { rollup } from 'rollup'
    const bundle = await rollup({ input: 'src/main.js', plugins: [compiler.rollup(), nodeResolve()] })
    await bundle.write({ file: 'rollup/main.js', sourcemap: true })`,
  )
  expectCompiled('rollup/main.js', 'src/main.js', 3)
})

test('Rolldown', () => {
  script(
    'rolldown.js',
    `${PLUGIN}\nimport { build } from 'rolldown'
    await build({ input: 'src/main.js', plugins: [compiler.rolldown()], output: { file: 'rolldown/main.js', sourcemap: true } })`,
  )
  expectCompiled('rolldown/main.js', 'src/main.js', 3)
})

test.each([
  ['webpack', "require('webpack')"],
  ['rspack', "require('@rspack/core').rspack"],
])('%s, from a CommonJS config', (name, bundler) => {
  script(
    'webpack.cjs',
    `const { compiler } = require('pipefold/compiler')
    ${bundler}(
      { mode: 'production', devtool: 'source-map', entry: './src/main.js', output: { path: __dirname + '/packed' }, plugins: [compiler.${name}()] },
      (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString() },
    )`,
  )
  expectCompiled('packed/main.js', 'src/main.js', 3)
})

test.each(['view.tsx', 'legacy.js'])('esbuild, with JSX in %s', (entry) => {
  write(app, 'src/legacy.js', read('src/view.tsx').replace(/type Unused = |: unknown\[\]|!/g, ''))
  script(
    'esbuild.js',
    `${PLUGIN}\nimport { build } from 'esbuild'
    await build({ entryPoints: ['src/${entry}'], bundle: true, sourcemap: true, outfile: 'built/out.js', jsxFactory: 'h',
      loader: { '.js': 'jsx' }, plugins: [compiler.esbuild()] })`,
  )
  expectCompiled('built/out.js', entry, 6)
})

test("the plugins fit each bundler's types", () => {
  const file = write(
    app,
    'types.ts',
    `${PLUGIN}
    export const vite: import('vite').UserConfig = { plugins: [compiler.vite({ report: ({ line }) => line.toFixed() })] }
    export const rollup: import('rollup').RollupOptions = { plugins: [compiler.rollup({ include: [/a/, 'b'] })] }
    export const webpack: import('webpack').Configuration = { plugins: [compiler.webpack()] }
    export const rolldown: import('rolldown').RolldownOptions = { plugins: [compiler.rolldown()] }
    export const rspack: import('@rspack/core').Configuration = { plugins: [compiler.rspack()] }
    export const esbuild: import('esbuild').BuildOptions = { plugins: [compiler.esbuild()] }`,
  )
  expect(tsc(['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', file], app)).toBe(
    '',
  )
})

test.each([
  ['compiler: options must be an object, got true', 'true'],
  ['compiler: include must be globs or regular expressions, got 1', '{ include: [1] }'],
  ['compiler: report, if not true or false, must be a function, got "yes"', '{ report: "yes" }'],
])('%s', (message, options) => {
  expect(() => script('bad.js', `${PLUGIN}\ncompiler.vite(${options})`)).toThrow(message)
})

test('a missing peer is named, with the command that installs it', () => {
  const project = projectWith('bare', ['unplugin'])
  expect(() => node([write(project, 'config.js', `${PLUGIN}\ncompiler.vite()`)], project)).toThrow(
    'compiler: cannot find oxc-parser, magic-string. Run: npm install --save-dev oxc-parser magic-string',
  )
})

test('a file that does not mention pipefold is not parsed', () => {
  const project = projectWith('spied', ['unplugin', 'magic-string'])
  write(
    project,
    'node_modules/oxc-parser/index.js',
    'exports.parseSync = (id) => (console.log(id), { errors: [id] })',
  )
  const code = `${PLUGIN}
    const { transform } = compiler.rollup()
    for (const text of ['other', 'pipefold']) (transform.handler ?? transform).call({ meta: {} }, text, '/' + text + '.js')`
  expect(node([write(project, 'config.js', code)], project)).toBe('/pipefold.js\n')
})
