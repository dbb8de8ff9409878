// Installs pipefold as the README says, outside the checkout, with the newest npm and pnpm.
// These tests use the npm registry, and those from git install the last commit.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { root, run } from '../support/process.js'
import { pack, write } from '../support/tarball.js'

const { tarball } = pack()
const read = (file) => readFileSync(join(root, file), 'utf8')
const PATH = join(__dirname, 'node_modules/.bin') + delimiter + process.env.PATH

/** A new project, as a function that runs a command in it. */
function projectWith(files = {}) {
  const folder = mkdtempSync(join(dirname(tarball), 'user-'))
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files }))
    write(folder, file, text)
  return {
    folder,
    sh: (...command) => run('env', ['-u', 'NODE_ENV', `PATH=${PATH}`, ...command], folder),
  }
}

/** The README's block that is labelled as this file. */
const documented = (file) => ({
  [file]: read('README.md').split(` ${file}\n`)[1].split('```')[0].replace('/path/to/clone', root),
})

const JOB = `import('pipefold').then((P) => console.log(P.pipe(P.range(4), require('pipefold').summing())))`
const GIT = `git+file://${root}`

test.each([
  ['npm', 'the tarball', tarball, {}, ['ci']],
  ['pnpm', 'the tarball', tarball, {}, ['install', '--frozen-lockfile']],
  ['npm', 'git', GIT, documented('.npmrc'), ['ci']],
  ['pnpm', 'git', GIT, documented('pnpm-workspace.yaml'), ['install', '--frozen-lockfile']],
])(
  '%s installs it from %s, and again from the lock file',
  (manager, _, source, files, again) => {
    const { folder, sh } = projectWith(files)
    for (const command of [['add', source], again]) {
      rmSync(join(folder, 'node_modules'), { recursive: true, force: true })
      sh(manager, ...command)
      expect(sh('node', '-e', JOB).trim()).toBe('6')
    }
  },
  600_000,
)

test("it installs beside the oldest oxc-parser that it allows, and the compiler's tests pass there", () => {
  const oldest = JSON.parse(read('package.json')).peerDependencies['oxc-parser'].replace('>=', '')
  const { folder, sh } = projectWith({ 'compiler.mjs': "export * from 'pipefold/compiler'" })
  sh('npm', 'add', '--save-exact', `oxc-parser@${oldest}`, 'unplugin', 'magic-string')
  sh('npm', 'add', tarball)
  expect(sh('node', '-p', "require('oxc-parser/package.json').version").trim()).toBe(oldest)
  const jest = [
    'node_modules/jest/bin/jest.js',
    'tests/compiler/(syntax|pointFree|equivalence)',
    '--selectProjects=source',
    '--runInBand',
    '--json',
  ]
  const printed = run('env', [
    `PIPEFOLD_COMPILER=${join(folder, 'compiler.mjs')}`,
    process.execPath,
    ...jest,
  ])
  expect(JSON.parse(printed).numPassedTests).toBeGreaterThan(100)
})
