import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
// Node's own zlib gives other sizes from version to version; pako gives the same everywhere.
import { gzip } from 'pako'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const ENTRIES = ['pipefold', 'pipefold/async', 'pipefold/fp-ts']

/** Ceilings in bytes for common imports. */
export const BUDGETS = {
  pipe: 130,
  'pipe, map, toArray': 650,
  'pipe, filter, groupBy': 1000,
  '*': 13_800,
}

/** Bundles and minifies a module's source with esbuild. */
export function minified(contents, { resolveDir = root, ...options } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2020',
    write: false,
    logLevel: 'error',
    ...options,
  })
  return outputFiles[0].text
}

export const gzipped = (code) => gzip(code, { level: 9 }).length

/** The bytes, minified and gzipped, that importing `names` from an entry costs. */
export const sizeOf = (names, entry = 'pipefold') =>
  gzipped(minified(`export ${names === '*' ? '*' : `{ ${names} }`} from '${entry}'`))
