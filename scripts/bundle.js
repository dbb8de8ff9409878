import { fileURLToPath } from 'node:url'
import { gzipped, minified } from '../bench/minify.js'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const ENTRIES = ['pipefold', 'pipefold/async', 'pipefold/fp-ts']

/** The bytes, minified and gzipped, that importing `names` from an entry costs. */
export const sizeOf = (names, entry = 'pipefold') =>
  gzipped(minified(`export { ${names} } from '${entry}'`, root))
