// Runs the build plugin over source text.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { compiler } from '../dist/esm/compiler/index.js'
import { gzipped, minified, root } from './minify.js'

const dist = (entry) =>
  JSON.stringify(fileURLToPath(new URL(`../dist/esm/${entry}`, import.meta.url)))

/** Points the imports of pipefold at the build, since this folder is a package of its own. */
export const linked = (code) =>
  code
    .replaceAll("'pipefold/internal'", dist('internal/index.js'))
    .replaceAll("'pipefold'", dist('index.js'))

/** The code as the build plugin leaves it. */
export const compiled = async (code) => compiler.transform(code, '/module.js').code

/** A file of this folder, with its imports of the build turned into those of `pipefold`. */
export const sourceOf = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8').replace(
    /\.\.\/\.\.\/dist\/esm(.*)\/index\.js/g,
    'pipefold$1',
  )

/** The bytes of a module's production bundle, minified and gzipped, without the plugin and with it. */
export async function sizesBothWays(code) {
  const sizeOf = (text) => gzipped(minified(text, root))
  return { plain: sizeOf(code), compiled: sizeOf(await compiled(code)) }
}
