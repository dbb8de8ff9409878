// The plugin beside the other tools of a build, from the packed tarball.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { node } from '../support/process.js'
import { linkedProject } from './projects.js'
import { pack, write } from '../support/tarball.js'

const { install } = pack()
const TOOLS =
  `oxc-parser magic-string vite rollup webpack esbuild vue typescript tslib babel-loader @babel/core @babel/preset-env
  @rspack/core @rsbuild/core @vitejs/plugin-vue @rollup/plugin-node-resolve rollup-plugin-typescript2`.split(
    /\s+/,
  )
const app = linkedProject(install, 'app', ['unplugin', ...TOOLS])
const older = linkedProject(install, 'older', ['unplugin=unplugin2', ...TOOLS])

const read = (file, project = app) => readFileSync(join(project, file), 'utf8')
const script = (code, project = app) =>
  node(
    [write(project, 'build.js', `import { compiler } from 'pipefold/compiler'\n${code}`)],
    project,
  )
const packed = (config, { project = app, bundler = 'webpack' } = {}) =>
  script(
    `import bundler from '${bundler}'
    const compiling = bundler({ mode: 'none', plugins: [compiler.webpack()], ${config} }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? stats.toString()
      compiling.close(() => {})
    })`,
    project,
  )

const JOB = `import { aggregateBy, counting, flow, groupingBy, mode, pipe, toObject } from 'pipefold'
const rows = [{ a: 'x', b: 1 }, { a: 'x', b: 1 }, { a: 'y', b: 2 }]
export const middle = (all) => pipe(all, groupingBy((row) => row.a, mode((row) => row.b)))
export const table = flow(aggregateBy(['a', 'b'], { n: counting() }), toObject((row) => row.a, (row) => row.n))
console.log(JSON.stringify([table(rows), middle(rows).get('y')]))
`
const PRINTED = '[{"x":2,"y":1},2]\n'
for (const project of [app, older]) write(project, 'src/job.js', JOB)

/** The file and line that the first `text` in a bundle maps to. */
function originOf(file, text, project = app) {
  const code = read(file, project)
  const lines = code.slice(0, code.indexOf(text)).split('\n')
  const entry = new SourceMap(JSON.parse(read(`${file}.map`, project))).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  )
  return `${entry.originalSource.split('/').at(-1)}:${entry.originalLine + 1}`
}

test('what it writes is ES2015, and survives Babel in loose mode', () => {
  const code = script(
    `process.stdout.write(compiler.transform(${JSON.stringify(JOB)}, 'job.js').code)`,
  )
  const lowered = (target) => transformSync(code, { target }).code
  expect(lowered('es2015')).toBe(lowered('esnext'))
  const loose = script(`import babel from '@babel/core'
    const presets = [['@babel/preset-env', { loose: true, modules: false }]]
    console.log(babel.transformSync(${JSON.stringify(code)}, { presets }).code)`)
  expect(loose).toContain('function flow_')
  expect(node([write(app, 'loose.js', loose)], app)).toBe(PRINTED)
})

test('Rsbuild, for Chrome 79', () => {
  script(`import { createRsbuild } from '@rsbuild/core'
    const rsbuild = await createRsbuild({ config: { logLevel: 'error', source: { entry: { job: './src/job.js' }, include: [/pipefold/] },
      splitChunks: false, tools: { htmlPlugin: false, rspack: { plugins: [compiler.rspack()] } },
      output: { minify: false, filenameHash: false, overrideBrowserslist: ['chrome 79'], distPath: { root: 'rsbuilt', js: '' } } } })
    await rsbuild.build()`)
  const code = transformSync(read('rsbuilt/job.js'), {
    minifyWhitespace: true,
    legalComments: 'none',
  }).code
  expect([
    code.includes('function flow_'),
    /\?\?|\?\.\D/.test(code),
    node(['rsbuilt/job.js'], app),
  ]).toEqual([true, false, PRINTED])
})

test('a target without for…of gets no loops', () => {
  packed("entry: './src/job.js', target: ['web', 'es5']")
  expect(read('dist/main.js')).not.toContain('function flow_')
})

test.each([
  ['3', app],
  ['2', older],
])("webpack's maps lead back through Babel, with unplugin %s", (_, project) => {
  const babel =
    "{ test: /job/, loader: 'babel-loader', options: { presets: [['@babel/preset-env', { targets: 'chrome 79' }]] } }"
  packed(`entry: './src/job.js', devtool: 'source-map', module: { rules: [${babel}] }`, { project })
  const origins = ['row.n', 'console.log(JSON', "'aggregateBy', 'source'"].map((text) =>
    originOf('dist/main.js', text, project),
  )
  expect(origins).toEqual(['job.js:4', 'job.js:5', 'job.js:4'])
})

test("webpack's cache keeps no loops of another pipefold", () => {
  const project = linkedProject(install, 'cached', ['unplugin', ...TOOLS])
  write(project, 'src/job.js', JOB)
  const build = () => packed("entry: './src/job.js', cache: { type: 'filesystem' }", { project })
  build()
  for (const format of ['node', 'cjs']) {
    const file = `node_modules/pipefold/dist/${format}/compiler/shared.js`
    write(project, file, read(file, project).replaceAll("'count'", "'upgraded'"))
  }
  build()
  expect(read('dist/main.js', project)).toContain('upgraded')
})

describe('source that is imported as text stays as it is', () => {
  const printing = (attributes) =>
    write(
      app,
      'src/text.js',
      `import text from './job.js'${attributes}\nprocess.stdout.write(text)`,
    )

  test.each(['webpack', '@rspack/core'])('in %s', (bundler) => {
    printing('')
    packed("entry: './src/text.js', module: { rules: [{ test: /job/, type: 'asset/source' }] }", {
      bundler,
    })
    expect(node(['dist/main.js'], app)).toBe(JOB)
  })

  test('in esbuild', () => {
    printing(" with { type: 'text' }")
    script(
      "import { build } from 'esbuild'\nawait build({ entryPoints: ['src/text.js'], bundle: true, outfile: 'text.js', plugins: [compiler.esbuild()] })",
    )
    expect(node(['text.js'], app)).toBe(JOB)
  })
})

test.each(['inline', 'linked'])(
  "esbuild keeps a file's own %s source map, and leaves other files to later plugins",
  (sourcemap) => {
    write(app, 'src/typed.ts', `type Unused = {\n}\n${JOB}`)
    write(app, 'src/other.js', '// pipefold')
    const printed = script(`import { build } from 'esbuild'
    await build({ entryPoints: ['src/typed.ts'], outfile: 'lib/typed.js', sourcemap: '${sourcemap}' })
    const later = { name: 'later', setup: (each) => each.onLoad({ filter: /other/ }, () => void console.log('seen')) }
    await build({ entryPoints: { typed: 'lib/typed.js', other: 'src/other.js' }, bundle: true, sourcemap: true, outdir: 'out', plugins: [compiler.esbuild(), later] })`)
    expect([
      printed,
      originOf('out/typed.js', 'row.n'),
      originOf('out/typed.js', 'function flow_'),
    ]).toEqual(['seen\n', 'typed.ts:6', 'typed.ts:6'])
  },
)

test('rollup-plugin-typescript2 checks the code as it was written, in either order', () => {
  const source =
    "import { map, pipe, summing } from 'pipefold'\nconsole.log(pipe([1, 2], map((n) => n * 2), summing()).toFixed())\n"
  const compilerOptions = {
    strict: true,
    target: 'es2020',
    module: 'esnext',
    moduleResolution: 'bundler',
    rootDir: '.',
    types: [],
  }
  write(app, 'tsconfig.rpt2.json', JSON.stringify({ compilerOptions, files: ['src/checked.ts'] }))
  const build = () =>
    script(`import { nodeResolve } from '@rollup/plugin-node-resolve'
      import { rollup } from 'rollup'
      import typescript from 'rollup-plugin-typescript2'
      const plugins = [compiler.rollup(), typescript({ tsconfig: 'tsconfig.rpt2.json', clean: true, include: ['**/*.ts'] }), nodeResolve()]
      await (await rollup({ input: 'src/checked.ts', plugins })).write({ file: 'checked.js' })`)
  const file = write(app, 'src/checked.ts', source)
  build()
  expect([read('checked.js').includes('function pipe_1'), node(['checked.js'], app)]).toEqual([
    true,
    '6\n',
  ])
  appendFileSync(file, 'export const wrong: string = 1')
  expect(build).toThrow('TS2322')
})

test("Vite compiles a worker, and takes globs from its root, whatever an id's query", () => {
  const component = (name) => `<script setup lang="ts">
    import { pipe, summing } from 'pipefold'
    const ${name}: number = pipe([1], summing())
    </script><template>{{ ${name} }}</template>`
  write(app, 'site/hot/Hot.vue', component('hot'))
  write(app, 'site/Cold.vue', component('cold'))
  write(app, 'site/work/worker.js', JOB)
  write(
    app,
    'site/main.js',
    `export { default as hot } from './hot/Hot.vue'\nexport { default as cold } from './Cold.vue'
    new Worker(new URL('./work/worker.js', import.meta.url), { type: 'module' })`,
  )
  const printed = script(`import vue from '@vitejs/plugin-vue'\nimport { build } from 'vite'
    await build({ root: 'site', configFile: false, logLevel: 'error', plugins: [vue(), compiler.vite({ include: ['**/hot/*.vue', 'work/*.js'], report: true })],
      build: { minify: false, sourcemap: true, rollupOptions: { input: 'site/main.js', preserveEntrySignatures: 'strict' } } })`)
  const worker = readdirSync(join(app, 'site/dist/assets')).find((file) =>
    /^worker.*js$/.test(file),
  )
  expect(read(`site/dist/assets/${worker}`)).toContain('function flow_')
  expect(printed.trim().split('\n').sort()).toEqual([
    '  mode: it has no template',
    'pipefold: of 3 in all, 2 compiled, 1 partly compiled, 0 left. Most often left: mode (1)',
    'pipefold: site/hot/Hot.vue:3:25 compiled',
    'pipefold: site/work/worker.js:3:32 partly compiled',
    'pipefold: site/work/worker.js:4:22 flow compiled',
  ])
})

test('an import cycle beside a local Map', () => {
  const code = `import './back.js'
    import { groupBy, pipe } from 'pipefold'
    function Map() {}
    export function size() { return pipe([1], groupBy(() => 0)).size }`
  write(app, 'cycle/back.js', "import { size } from './main.js'\nconsole.log(size())")
  write(
    app,
    'cycle/main.js',
    script(`console.log(compiler.transform(${JSON.stringify(code)}, 'main.js').code)`),
  )
  expect([read('cycle/main.js').includes('GlobalMap'), node(['cycle/main.js'], app)]).toEqual([
    true,
    '1\n',
  ])
})

test('transform gives nothing for a file that it leaves, and names a bad argument', () => {
  const job = JSON.stringify(JOB)
  expect(
    script(
      `console.log(compiler.transform('1', 'a.js'), compiler.transform(${job}, 'a.js', { exclude: /a/ }))`,
    ),
  ).toBe('undefined undefined\n')
  expect(() => script(`compiler.transform(${job})`)).toThrow(
    'compiler: id must be a string, got undefined',
  )
})
