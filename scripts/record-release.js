// Records a release for the compatibility suite, which then needs no git history:
//   npm run record-release -- [commit]
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { declarationsOf } from './record/declarations.js'
import { newTypeTests } from './record/typeTests.js'
import { exportsOf } from './exports.js'

const root = join(import.meta.dirname, '..')
const releases = join(root, 'tests/compat/releases')
const commit = process.argv[2] ?? 'HEAD'
const checkout = mkdtempSync(join(tmpdir(), 'pipefold-release-'))

/** A test that each entry still exports its types, which a bundle cannot show. */
const exportsTest = (entries) =>
  entries
    .flatMap((entry) =>
      exportsOf(entry, checkout)
        .filter(({ isType }) => isType)
        .map(({ name }) => `export type { ${name} } from '${entry}'\n`),
    )
    .join('')

try {
  const archive = execFileSync(
    'git',
    ['archive', commit, 'package.json', 'tsconfig.json', 'src', 'tests/types'],
    { cwd: root, maxBuffer: 1e8 },
  )
  execFileSync('tar', ['-x', '-C', checkout], { input: archive })
  symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'))
  const { version, exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
  const entries = Object.keys(exports)
    .filter((path) => !/json|internal|loader/.test(path))
    .map((path) => path.replace('.', 'pipefold'))
  const folder = join(releases, version)
  rmSync(folder, { recursive: true, force: true })

  writeFileSync(join(checkout, 'tests/types/exports.check.ts'), exportsTest(entries))
  const typeTests = newTypeTests(join(checkout, 'tests/types'), releases, version)
  mkdirSync(join(folder, 'types'), { recursive: true })
  for (const [file, text] of typeTests) writeFileSync(join(folder, 'types', file), text)

  buildSync({
    stdin: {
      contents: `export * as P from './index'; export * as A from './async'; export * as F from './fp-ts'`,
      resolveDir: join(checkout, 'src'),
    },
    bundle: true,
    minify: true,
    format: 'cjs',
    target: 'es2020',
    banner: { js: `// pipefold ${version}, written by npm run record-release.` },
    outfile: join(folder, 'bundle.cjs'),
  })
  writeFileSync(
    join(folder, 'declarations.json'),
    `${JSON.stringify(declarationsOf(checkout, entries), null, 1)}\n`,
  )
  console.log(`Recorded ${version} from ${commit}`)
} finally {
  rmSync(checkout, { recursive: true })
}
