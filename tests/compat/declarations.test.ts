// For every export of a recorded release: the parameters that it accepted are still accepted, and the
// result still fits where it did.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'
import { write } from '../support/tarball.js'
import { ACCEPTED } from './acceptedDifferences.js'
import { probesFor, TARGET } from './probes.js'

const recordOf = (version) => join(__dirname, 'releases', version, 'declarations.json')
const VERSIONS = readdirSync(join(__dirname, 'releases')).filter((each) =>
  existsSync(recordOf(each)),
)
const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true }

/** Writes a release's declarations as a package. */
function unpack(version, name) {
  const folder = join(root, '.cache/declarations', version, name)
  const { exports, files } = JSON.parse(readFileSync(recordOf(version), 'utf8'))
  rmSync(folder, { recursive: true, force: true })
  for (const [module, text] of Object.entries(files)) write(folder, `${module}.d.ts`, text)
  const pathOf = (entry) => join(folder, entry.replace('pipefold', '.'), 'index.js')
  return { folder, files, pathOf, exports: exports.map((line) => line.split(' ')) }
}

/** The text of each error in a file, by its line. */
function errorsIn(program, path) {
  const file = program.getSourceFile(path)
  const all = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  return new Map(
    all.map(({ start, messageText }) => [
      file.getLineAndCharacterOfPosition(start).line,
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]),
  )
}

/**
 * Aims each probe at the build, and at a second copy of the release. TypeScript cannot prove every
 * generic signature equal to its own copy, so only a probe that the copy passes `counts`.
 */
function runProbes(version) {
  const { folder, files, exports } = unpack(version, 'probed')
  const copy = unpack(version, 'copy')
  const modules = exports.map(([entry, name, module]) => {
    const probes = probesFor(name, files[module])
    const lines = [
      ...probes.flatMap(([, code]) =>
        ['$copy', '$now'].map((target) => `void (${code.replaceAll(TARGET, target)})`),
      ),
      `import * as $copy from ${JSON.stringify(copy.pathOf(entry))}`,
      `import * as $now from '${entry}'`,
      files[module],
    ]
    return { name, probes, path: write(folder, `${module}.${name}.probe.ts`, lines.join('\n')) }
  })
  const program = ts.createProgram(
    modules.map(({ path }) => path),
    OPTIONS,
  )
  return modules.flatMap(({ name, probes, path }) => {
    const errors = errorsIn(program, path)
    return probes.map(([id], at) => ({
      name,
      id,
      counts: !errors.has(2 * at),
      error: errors.get(2 * at + 1),
    }))
  })
}

describe.each(VERSIONS)('the declarations of %s', (version) => {
  let probes
  beforeAll(() => (probes = runProbes(version)))

  test('still fit, but for the accepted differences', () => {
    const accepted = ACCEPTED[version] ?? {}
    const failed = probes.filter(({ counts, error }) => counts && error)
    expect(
      failed.filter(({ id }) => !accepted[id]).map(({ id, error }) => `${id}: ${error}`),
    ).toEqual([])
    expect(failed.map(({ id }) => id).sort()).toEqual(Object.keys(accepted).sort())
  })

  test('give every export a probe that counts', () => {
    const probed = new Set(probes.filter(({ counts }) => counts).map(({ name }) => name))
    expect(probed.size).toBeGreaterThan(200)
    expect(
      [...new Set(probes.map(({ name }) => name))].filter((name) => !probed.has(name)),
    ).toEqual([])
  })
})

test('the tests of generic code fail on declarations whose teeing refuses a generic record', () => {
  const { pathOf } = unpack('1.3.0', 'regressed')
  const path = join(root, 'tests/types/generic.check.ts')
  const paths = Object.fromEntries(
    ['pipefold', 'pipefold/async', 'pipefold/fp-ts'].map((entry) => [entry, [pathOf(entry)]]),
  )
  const lines = readFileSync(path, 'utf8').split('\n')
  const errors = errorsIn(ts.createProgram([path], { ...OPTIONS, paths }), path)
  expect([...errors.keys()].map((line) => lines[line])).toContainEqual(
    expect.stringContaining('P.teeing(byName)'),
  )
})
