import { rmSync } from 'node:fs'
import typescript from '@rollup/plugin-typescript'

rmSync('dist', { recursive: true, force: true })

/** Node and TypeScript take a folder's module format from the nearest package.json. */
const markAsCommonJs = {
  name: 'mark-as-commonjs',
  generateBundle() {
    const source = JSON.stringify({ type: 'commonjs', sideEffects: false })
    this.emitFile({ type: 'asset', fileName: 'package.json', source })
  },
}

export default ['esm', 'cjs'].map((format) => ({
  input: ['src/index.ts', 'src/async/index.ts', 'src/fp-ts/index.ts'],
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
    format === 'cjs' && markAsCommonJs,
  ],
}))
