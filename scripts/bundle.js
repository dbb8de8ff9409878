import { gzipped, minified, root } from '../bench/minify.js'

export { root }

/** The bytes, minified and gzipped, that a production bundle pays for importing `names` from an entry. */
export const sizeOf = (names, entry = 'pipefold') =>
  gzipped(minified(`export { ${names} } from '${entry}'`, root))
