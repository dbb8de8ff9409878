import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

export const root = resolve(__dirname, '../..')

/** Runs a program and gives what it printed. A failure throws with all its output. */
export function runOnSource(program, args, cwd = root) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
    timeout: 280_000,
  })
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`)
  return stdout
}

/** Like `runOnSource`, for a program that may load the built package. */
export function run(program, args, cwd = root) {
  if (!globalThis.IS_BUILT)
    throw new Error(
      'dist may be stale here: add this test file to NEED_THE_BUILD in jest.config.js',
    )
  return runOnSource(program, args, cwd)
}

export const node = (args, cwd = root) => run(process.execPath, args, cwd)

/** A compiler makes much short-lived garbage, and spends less time on it with this option. */
export const ROOMY = '--max-semi-space-size=64'

export const tsc = (args, cwd = root) =>
  node(
    [ROOMY, resolve(root, 'node_modules/typescript/bin/tsc'), '--skipDefaultLibCheck', ...args],
    cwd,
  )

/** Runs module code against the built package in a heap of this size, and parses the JSON it prints. */
export const inSmallHeap = (code, megabytes = 64) =>
  JSON.parse(node([`--max-old-space-size=${megabytes}`, '--input-type=module', '-e', code]))

/** The first address that a spawned server prints. It rejects if the server exits before that. */
export const addressOf = (server) =>
  new Promise((resolve, reject) => {
    let printed = ''
    server.on('exit', () => reject(Error(printed)))
    server.stdout.on('data', (data) => {
      const address = (printed += data).match(/http:\S+/)
      if (address) resolve(address[0])
    })
  })
