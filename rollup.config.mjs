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

export default ['esm', 'cjs'].map((format) => ({
  input: ['src', 'src/async', 'src/fp-ts', 'src/compiler', 'src/internal'].map(
    (folder) => `${folder}/index.ts`,
  ),
  external: /^node:/,
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
  },
  plugins: [
    typescript({
      outDir: `dist/${format}`,
      declaration: true,
      inlineSources: true,
      noEmitOnError: true,
    }),
    format === 'cjs' ? markAsCommonJs : markClassesAsPure,
  ],
}))
