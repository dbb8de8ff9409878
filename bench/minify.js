import { buildSync } from 'esbuild'
// Node's own zlib gives other sizes from version to version; pako gives the same everywhere.
import { gzip } from 'pako'

/** Bundles and minifies a module's source with esbuild. */
export function minified(contents, resolveDir) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2020',
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0].text
}

export const gzipped = (code) => gzip(code, { level: 9 }).length
