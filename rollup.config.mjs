import { rmSync } from 'node:fs'
import typescript from '@rollup/plugin-typescript'
import MagicString from 'magic-string'

rmSync('dist', { recursive: true, force: true })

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
    /checks[\\/]wording\.ts$/.test(id)
      ? { code: 'export const EXPLAINS = false', map: { mappings: '' } }
      : null,
}

const RUN_TIME = ['src', 'src/async', 'src/fp-ts', 'src/internal'].map(
  (folder) => `${folder}/index.ts`,
)

const outputTo = (folder, format) => ({
  dir: `${folder}/${format}`,
  format,
  preserveModules: true,
  preserveModulesRoot: 'src',
  sourcemap: true,
  exports: 'named',
  plugins: [format === 'cjs' ? markAsCommonJs : markClassesAsPure],
})

const FORMATS = ['esm', 'cjs']

export default [
  ...FORMATS.map((format) => ({
    input: [...RUN_TIME, 'src/compiler/index.ts', 'src/compiler/loader.ts'],
    external: /^node:/,
    output: outputTo('dist', format),
    plugins: [
      typescript({
        outDir: `dist/${format}`,
        declaration: true,
        inlineSources: true,
        noEmitOnError: true,
      }),
    ],
  })),
  {
    input: RUN_TIME,
    // Or an explanation that reads a property, or stands in a `try`, would be kept.
    treeshake: { propertyReadSideEffects: false, tryCatchDeoptimization: false },
    output: FORMATS.map((format) => outputTo('dist/production', format)),
    plugins: [
      typescript({ tsconfig: 'tsconfig.runtime.json', noCheck: true, inlineSources: true }),
      leaveOutWording,
    ],
  },
]
