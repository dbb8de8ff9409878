import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import * as fpFunction from 'fp-ts/function'
import * as P from 'pipefold'
import * as helpers from 'pipefold/internal'
import { node } from '../support/process.js'

/** For each file, `{ code, map, pipes }`. There is no code if the file was left alone. */
export function compileAll(files, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'pipefold-'))
  try {
    writeFileSync(join(folder, 'input.json'), JSON.stringify({ files, options }))
    return JSON.parse(node([join(__dirname, 'transform.mjs'), join(folder, 'input.json')]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const MODULES = { pipefold: P, 'pipefold/internal': helpers, 'fp-ts/function': fpFunction }

/** Runs a module's code, and gives its default export. */
export function evaluate(code, loader = 'js', modules = {}) {
  const module = { exports: {} }
  const script = transformSync(code, { format: 'cjs', loader }).code
  new Function('module', 'require', script)(module, (name) => modules[name] ?? MODULES[name])
  return module.exports.default
}
