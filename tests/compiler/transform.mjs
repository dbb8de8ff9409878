// Compiles files in a process of its own: the compiler's peers are ES modules, which jest cannot load.
// It reads { id: code } from the file that it is given, and prints { id: { code, map, pipes } }.
import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

/** Bundles the compiler's source, which takes a moment where the build takes seconds. */
function bundledSource() {
  const root = join(import.meta.dirname, '../..')
  const [own, shared] = [process.pid, 'source'].map((name) =>
    join(root, `.cache/compiler-${name}.js`),
  )
  buildSync({
    entryPoints: [join(root, 'src/compiler/index.ts')],
    ...{ bundle: true, platform: 'node', format: 'esm', sourcemap: 'inline', outfile: own },
  })
  // Another test may be loading the file, so it is replaced in one move.
  renameSync(own, shared)
  return pathToFileURL(shared)
}

const { files, options, withMaps, isBuilt } = JSON.parse(readFileSync(process.argv[2], 'utf8'))
// tests/runtimes/install.test.ts names a compiler that has older peers.
const { compiler } = await import(
  process.env.PIPEFOLD_COMPILER ?? (isBuilt ? 'pipefold/compiler' : bundledSource())
)
const results = {}
let pipes
const { transform } = compiler.rollup({ ...options, report: (pipe) => pipes.push(pipe) })
for (const [id, code] of Object.entries(files)) {
  pipes = []
  const { code: output, map } = transform.handler.call({}, code, id) ?? {}
  results[id] = { code: output, map: withMaps ? map : undefined, pipes }
}
console.log(JSON.stringify(results))
