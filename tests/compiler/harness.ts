import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import * as fpFunction from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import * as helpers from 'pipefold/internal'
import { ROOMY, runOnSource } from '../support/process.js'

/** For each file, `{ code, map, pipes }`. There is no code if the file was left alone. */
export function compileAll(files, options = {}, withMaps = true) {
  const folder = mkdtempSync(join(tmpdir(), 'pipefold-'))
  try {
    writeFileSync(
      join(folder, 'input.json'),
      JSON.stringify({ files, options, withMaps, isBuilt: globalThis.IS_BUILT }),
    )
    const args = [ROOMY, join(__dirname, 'transform.mjs'), join(folder, 'input.json')]
    return JSON.parse(runOnSource(process.execPath, args))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const MODULES = {
  pipefold: P,
  'pipefold/async': A,
  'pipefold/fp-ts': F,
  'fp-ts/Option': O,
  'fp-ts/ReadonlyArray': RA,
  'pipefold/internal': helpers,
  'fp-ts/function': fpFunction,
}

/** Runs a module's code, and gives its default export. */
export function evaluate(code, loader = 'js', modules = {}) {
  const module = { exports: {} }
  const script = transformSync(code, { format: 'cjs', loader }).code
  new Function('module', 'require', script)(module, (name) => modules[name] ?? MODULES[name])
  return module.exports.default
}

/** Like `evaluate`, for the many modules of `printing.ts`. It gives a function of their `$`. */
export function loader(code) {
  const script = code
    .replace(
      /import (\{.*?\}) from 'pipefold\/internal'/,
      (_, names) => `const ${names.replaceAll(' as ', ': ')} = helpers`,
    )
    .replace(/import \* as .*\n/g, '')
    .replace('export default', 'return')
  const run = new Function('P', 'F', 'fp', 'helpers', '$', `'use strict'; ${script}`)
  return (values) => run(P, F, fpFunction, helpers, values)
}
