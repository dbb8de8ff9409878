import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repositoryOf, withRepository } from '../generate/repository.js'

const ADDRESS = 'https://example.com/team/pipefold'
const IN_ACTIONS = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'team/pipefold' }

test.each([
  [{ SITE_REPOSITORY: ADDRESS, ...IN_ACTIONS, GITHUB_REPOSITORY: 'mirror/pipefold' }, {}, ADDRESS],
  [IN_ACTIONS, {}, ADDRESS],
  [{}, { repository: { url: `git+${ADDRESS}.git` } }, ADDRESS],
  [{ SITE_REPOSITORY: '' }, { repository: ADDRESS }, ADDRESS],
  [{}, { repository: '/path/to/clone' }, undefined],
  [{}, {}, undefined],
])('with %j and %j, the repository is %s', (env, manifest, expected) => {
  expect(repositoryOf(env, manifest)).toBe(expected)
})

test("the README's way to install starts with the clone, if its address is known", () => {
  const readme = readFileSync(join(__dirname, '../../README.md'), 'utf8')
  const install = withRepository(readme, ADDRESS).split('\n## Install\n')[1]
  expect(install.split('npm pack')[0]).toContain(`git clone ${ADDRESS}\n`)
  expect(withRepository(readme, undefined)).toBe(readme)
})
