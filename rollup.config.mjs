// docs/architecture.md says what each folder of dist is for.
import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { transformSync } from 'esbuild'
import MagicString from 'magic-string'
import { parseSync } from 'oxc-parser'
import { writeDeclarations } from './scripts/shippedDeclarations.js'
import { ENTRIES, exportsOf } from './scripts/exports.js'
import { HASH_FILE, sourceHash } from './scripts/sourceHash.js'

const hash = sourceHash()

// TypeScript takes most of the build's time, so it runs once, and every format starts from its output.
const COMPILED = '.cache/build'
for (const folder of ['dist', COMPILED]) rmSync(folder, { recursive: true, force: true })
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
if (
  spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' }).status !== 0
)
  throw Error('The source does not compile')

const { READS, RUNS } = await import(`./${COMPILED}/compiler/analyse/exports.js`)

const compiled = (module) => resolve(COMPILED, `${module}.js`)

const MAKERS = ENTRIES.flatMap((entry) => exportsOf(entry)).filter(
  ({ name, isType }) => !isType && !RUNS.includes(name) && !READS.has(name),
)

/** Node takes a folder's module format from the nearest package.json. */
const markAsCommonJs = {
  name: 'mark-as-commonjs',
  generateBundle() {
    const source = JSON.stringify({ type: 'commonjs', sideEffects: false })
    this.emitFile({ type: 'asset', fileName: 'package.json', source })
  },
}

/**
 * webpack keeps an unused class that extends another or has a computed key, such as
 * `[Symbol.iterator]`, unless it is made by a call that is marked as pure.
 */
const markClassesAsPure = {
  name: 'mark-classes-as-pure',
  renderChunk(code) {
    const text = new MagicString(code)
    for (const { type, id, superClass, body, start, end } of this.parse(code).body) {
      if (type !== 'ClassDeclaration') continue
      if (!superClass && !body.body.some(({ computed }) => computed)) continue
      text.appendLeft(start, `const ${id.name} = /* @__PURE__ */ (() => `).appendRight(end, ')();')
    }
    return text.toString()
  },
}

/** Turns off `EXPLAINS`, after which tree-shaking takes the wording out. */
const leaveOutWording = {
  name: 'leave-out-wording',
  transform: (_, id) =>
    /checks[\\/]wording\.js$/.test(id) ? 'export const EXPLAINS = false' : null,
}

/** Cuts out the `toJSON` of lazy values, which only warns. */
const leaveOutToJson = {
  name: 'leave-out-to-json',
  transform(code, id) {
    if (!/sequence[\\/]opaque\.js$/.test(id)) return null
    const { start, end } = this.parse(code)
      .body.flatMap(({ declaration }) => declaration?.body?.body ?? [])
      .find(({ key }) => key?.name === 'toJSON')
    return code.slice(0, start) + code.slice(end)
  },
}

/**
 * Marks each public function that only makes something, so that a bundler can drop a stored query
 * that is never used.
 */
const markAsFreeOfEffects = {
  name: 'mark-as-free-of-effects',
  renderChunk(code, { moduleIds }) {
    const names = MAKERS.filter(({ module }) => moduleIds.includes(compiled(module))).map(
      ({ name }) => name,
    )
    const text = new MagicString(code)
    for (const statement of this.parse(code).body) {
      const { id, type, init } = statement.declarations?.[0] ?? statement
      if (/Function/.test(init?.type ?? type) && names.includes(id.name))
        text.appendLeft(statement.start, '/* @__NO_SIDE_EFFECTS__ */\n')
    }
    return text.toString()
  },
}

/** The doc comments are much of the code's bytes, and editors take them from the declarations. */
const leaveOutDocComments = {
  name: 'leave-out-doc-comments',
  renderChunk(code) {
    const text = new MagicString(code)
    for (const { value, start, end } of parseSync('chunk.js', code).comments) {
      if (value.startsWith('*') && !value.includes('@__NO_SIDE_EFFECTS__'))
        text.remove(start, code[end] === '\n' ? end + 1 : end)
    }
    return text.toString()
  },
}

/** For the last build, so that one that fails halfway leaves no record. */
const recordSource = { name: 'record-source', closeBundle: () => writeFileSync(HASH_FILE, hash) }

const RUN_TIME = ['index', 'async/index', 'fp-ts/index', 'internal/index']
const COMPILER = ['compiler/index', 'compiler/loader']
const inputs = (entries) => Object.fromEntries(entries.map((entry) => [entry, compiled(entry)]))

/**
 * Metro sets no `production` condition, but it does drop a branch that `NODE_ENV` rules out. So
 * its entries choose between the builds themselves.
 */
const addMetroEntries = {
  name: 'add-metro-entries',
  generateBundle() {
    for (const entry of RUN_TIME) {
      const dist = '../'.repeat(entry.split('/').length)
      const source = `if (process.env.NODE_ENV === 'production') {
  module.exports = require('${dist}production/cjs/${entry}.js');
} else {
  module.exports = require('./index.js');
}
`
      this.emitFile({ type: 'asset', fileName: entry.replace('index', 'metro.js'), source })
    }
  },
}

/** One file for each file of the source, so that a bundler can put each function where it is used. */
const modules = (dir) => ({
  dir,
  format: 'esm',
  preserveModules: true,
  preserveModulesRoot: COMPILED,
  plugins: [leaveOutDocComments, markClassesAsPure],
})

const CORE_ENTRIES = ['index', 'internal/index'].map(compiled)

/** A file for each entry, around one `core.js` that has all that the main entry and compiled code need. */
const flat = (dir, format, ...plugins) => ({
  dir,
  format,
  exports: 'named',
  manualChunks: (id, { getModuleInfo }) =>
    getModuleInfo(id).importers.some((each) => CORE_ENTRIES.includes(each)) ? 'core' : null,
  chunkFileNames: ({ name, moduleIds }) =>
    moduleIds.includes(compiled('compiler/compileModule')) ? 'compiler/shared.js' : `${name}.js`,
  hoistTransitiveImports: false,
  minifyInternalExports: format === 'cjs',
  plugins: [leaveOutDocComments, format === 'cjs' ? markAsCommonJs : markClassesAsPure, ...plugins],
})

/** Joins the main and async entries into one minified file, for a page with no build step. */
const asOneScript = {
  name: 'as-one-script',
  resolveId: (id) => (id === 'script' ? id : null),
  load: (id) =>
    id === 'script'
      ? ['index', 'async/index']
          .map((entry) => `export * from ${JSON.stringify(compiled(entry))}`)
          .join('\n')
      : null,
  renderChunk: (code) =>
    transformSync(code, { minify: true, format: 'esm', target: 'es2020' }).code,
}

writeDeclarations(COMPILED, [...RUN_TIME, ...COMPILER], 'dist/types')

// Or an explanation that reads a property, or stands in a `try`, would be kept.
const treeshake = { propertyReadSideEffects: false, tryCatchDeoptimization: false }

const development = { input: inputs([...RUN_TIME, ...COMPILER]), external: /^node:/ }
const production = {
  input: inputs(RUN_TIME),
  treeshake,
  plugins: [leaveOutWording, leaveOutToJson, markAsFreeOfEffects],
}

// The modules are a build of their own, or they would get the names that a flat file makes unique.
export default [
  { ...development, output: modules('dist/esm') },
  { ...development, output: [flat('dist/node', 'esm'), flat('dist/cjs', 'cjs', addMetroEntries)] },
  { ...production, output: modules('dist/production/esm') },
  {
    ...production,
    output: [flat('dist/production/node', 'esm'), flat('dist/production/cjs', 'cjs')],
  },
  {
    input: 'script',
    treeshake,
    output: { file: 'dist/pipefold.min.js', format: 'esm' },
    plugins: [leaveOutWording, leaveOutToJson, asOneScript, recordSource],
  },
]
