import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
// Node's own zlib gives other sizes from version to version; pako gives the same everywhere.
import { gzip } from 'pako'

/** The project's folder, from which `pipefold` resolves to the build. */
export const root = fileURLToPath(new URL('..', import.meta.url))

/** Bundles and minifies a module's source with esbuild, by default as for production. */
export function minified(contents, resolveDir, conditions = ['production']) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2020',
    conditions,
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0].text
}

export const gzipped = (code) => gzip(code, { level: 9 }).length
