import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import MagicString from 'magic-string'
import { finishDeclarations } from './scripts/declarations.js'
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

const MAKERS = ENTRIES.flatMap((entry) => exportsOf(entry)).filter(
  ({ name, isType }) => !isType && !RUNS.includes(name) && !READS.has(name),
)

const read = (file) => readFileSync(file, 'utf8')

const loadWithSourceMap = {
  name: 'load-with-source-map',
  load: (id) => ({ code: read(id), map: read(`${id}.map`) }),
}

const addDeclarations = {
  name: 'add-declarations',
  generateBundle() {
    for (const file of readdirSync(COMPILED, { recursive: true })) {
      if (file.endsWith('.d.ts'))
        this.emitFile({
          type: 'asset',
          fileName: file,
          source: finishDeclarations(read(`${COMPILED}/${file}`)),
        })
    }
  },
}

/** Node and TypeScript take a folder's module format from the nearest package.json. */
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
    return text.hasChanged()
      ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
      : null
  },
}

/** Turns off `EXPLAINS`, after which tree-shaking takes the wording out. */
const leaveOutWording = {
  name: 'leave-out-wording',
  transform: (_, id) =>
    /checks[\\/]wording\.js$/.test(id)
      ? { code: 'export const EXPLAINS = false', map: { mappings: '' } }
      : null,
}

/** Cuts out the `toJSON` of lazy values, which only warns. */
const leaveOutToJson = {
  name: 'leave-out-to-json',
  transform(code, id) {
    if (!/sequence[\\/]opaque\.js$/.test(id)) return null
    const { start, end } = this.parse(code)
      .body.flatMap(({ declaration }) => declaration?.body?.body ?? [])
      .find(({ key }) => key?.name === 'toJSON')
    const text = new MagicString(code).remove(start, end)
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
}

/**
 * Marks each public function that only makes something, so that a bundler can drop a stored query
 * that is never used.
 */
const markAsFreeOfEffects = {
  name: 'mark-as-free-of-effects',
  renderChunk(code, { facadeModuleId, moduleIds }) {
    const ownFile = facadeModuleId ?? moduleIds[0]
    const names = MAKERS.filter(({ module }) => resolve(COMPILED, `${module}.js`) === ownFile).map(
      ({ name }) => name,
    )
    const text = new MagicString(code)
    for (const statement of this.parse(code).body) {
      const { id, type, init } = statement.declarations?.[0] ?? statement
      if (/Function/.test(init?.type ?? type) && names.includes(id.name))
        text.appendLeft(statement.start, '/* @__NO_SIDE_EFFECTS__ */\n')
    }
    return text.hasChanged()
      ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
      : null
  },
}

/** For the last build, so that one that fails halfway leaves no record. */
const recordSource = { name: 'record-source', closeBundle: () => writeFileSync(HASH_FILE, hash) }

const inputs = (...files) => files.map((file) => `${COMPILED}/${file}.js`)
const RUN_TIME = inputs('index', 'async/index', 'fp-ts/index', 'internal/index')

const outputTo = (folder, format) => ({
  dir: `${folder}/${format}`,
  format,
  preserveModules: true,
  preserveModulesRoot: COMPILED,
  sourcemap: true,
  exports: 'named',
  plugins: [format === 'cjs' ? markAsCommonJs : markClassesAsPure],
})

const FORMATS = ['esm', 'cjs']

export default [
  {
    input: [...RUN_TIME, ...inputs('compiler/index', 'compiler/loader')],
    external: /^node:/,
    output: FORMATS.map((format) => outputTo('dist', format)),
    plugins: [loadWithSourceMap, addDeclarations],
  },
  {
    input: RUN_TIME,
    // Or an explanation that reads a property, or stands in a `try`, would be kept.
    treeshake: { propertyReadSideEffects: false, tryCatchDeoptimization: false },
    output: FORMATS.map((format) => outputTo('dist/production', format)),
    plugins: [
      loadWithSourceMap,
      leaveOutWording,
      leaveOutToJson,
      markAsFreeOfEffects,
      recordSource,
    ],
  },
]
