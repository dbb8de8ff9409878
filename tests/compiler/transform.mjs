// Compiles files with the built compiler: its peers are ES modules, which jest cannot load.
// It reads { id: code } from the file that it is given, and prints { id: { code, map, pipes } }.
import { readFileSync } from 'node:fs'
import { compiler } from 'pipefold/compiler'

const { files, options, withMaps } = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const results = {}
let pipes
const { transform } = compiler.rollup({ ...options, report: (pipe) => pipes.push(pipe) })
for (const [id, code] of Object.entries(files)) {
  pipes = []
  const { code: output, map } = transform.handler.call({}, code, id) ?? {}
  results[id] = { code: output, map: withMaps ? map : undefined, pipes }
}
console.log(JSON.stringify(results))
