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

/** The programs share the files that they all read, so that each is parsed once. */
const host = ts.createCompilerHost(OPTIONS)
const { getSourceFile } = host
const parsed = {}
host.getSourceFile = (path, ...rest) =>
  path.includes('/.cache/')
    ? getSourceFile(path, ...rest)
    : (parsed[path] ??= getSourceFile(path, ...rest))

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

/** Aims probes at the module that `pathOf(entry)` names, and gives each with its error, if it has one. */
function aim(modules, { folder, files }, pathOf) {
  const paths = modules.map(({ entry, name, module, probes }) => {
    const lines = [
      ...probes.map(({ code }) => `void (${code})`),
      `import * as ${TARGET} from ${JSON.stringify(pathOf(entry))}`,
      files[module],
    ]
    return write(folder, `${module}.${name}.probe.ts`, lines.join('\n'))
  })
  const program = ts.createProgram(paths, OPTIONS, host)
  return modules.map((each, at) => {
    const errors = errorsIn(program, paths[at])
    return {
      ...each,
      probes: each.probes.map((probe, line) => ({ ...probe, error: errors.get(line) })),
    }
  })
}

/**
 * Aims each probe at the build. TypeScript cannot prove every generic signature equal to its own
 * copy, so a probe that fails `counts` only if it passes on a second copy of the release.
 */
function runProbes(version) {
  const release = unpack(version, 'probed')
  const modules = release.exports.map(([entry, name, module]) => {
    const probes = probesFor(name, release.files[module]).map(([id, code]) => ({ name, id, code }))
    return { entry, name, module, probes }
  })
  const onBuild = aim(modules, release, (entry) => entry)
  const failing = onBuild
    .map((each) => ({ ...each, probes: each.probes.filter(({ error }) => error) }))
    .filter(({ probes }) => probes.length)
  const onCopy = aim(failing, release, unpack(version, 'copy').pathOf).flatMap(
    ({ probes }) => probes,
  )
  const isMoot = ({ name, id }) =>
    onCopy.some((each) => each.name === name && each.id === id && each.error)
  return onBuild
    .flatMap(({ probes }) => probes)
    .map((probe) => ({ ...probe, counts: !isMoot(probe) }))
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
  const errors = errorsIn(ts.createProgram([path], { ...OPTIONS, paths }, host), path)
  expect([...errors.keys()].map((line) => lines[line])).toContainEqual(
    expect.stringContaining('P.teeing(byName)'),
  )
})
