// Compiles files with the built plugin: its peers are ES modules, which jest cannot load.
// It reads { id: code } from the file that it is given, and prints { id: { code, map, pipes } }.
import { readFileSync } from 'node:fs'
import { compiler } from 'pipefold/compiler'

const { files, options } = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const results = {}
for (const [id, code] of Object.entries(files)) {
  const pipes = []
  const { transform } = compiler.rollup({ ...options, report: (pipe) => pipes.push(pipe) })
  results[id] = { ...(await (transform.handler ?? transform).call({ meta: {} }, code, id)), pipes }
}
console.log(JSON.stringify(results))
