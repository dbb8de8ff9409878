// What a visitor types key by key is what the editor holds, however long they pause.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../tests/support/process.js'
import { visitPlayground } from './playground.js'

const { tab, texts, ended, openPlayground, write, code } = visitPlayground()

/** Long enough for a list of completions to open, and to start taking keys. */
const pause = () => tab.page.waitForTimeout(500)

/** Pauses after each string and each line. It leaves the indentation to the editor. */
async function type(text) {
  for (const piece of text.replace(/^ +/gm, '').split(/(?<=['"])|(?=\n)/)) {
    await tab.page.keyboard.type(piece, { delay: 15 })
    await pause()
  }
}

async function listed(text) {
  await type(text)
  await tab.page.locator('.cm-tooltip-autocomplete').waitFor()
  await pause()
}

beforeEach(async () => {
  await openPlayground()
  // The first list is slow to open, which would hide a list that should not have opened.
  await write('')
  await listed('pip')
  await tab.page.keyboard.press('Control+a')
  await tab.page.keyboard.press('Delete')
})

test.each([
  ['a string', `import { penguins } from 'data'\nconst a = "b"\nconst c = ''\n1`],
  ['a quote that opens nothing', `// the birds'\nconst a = "birds'"\n// The end.\n1`],
  ['a whole name', 'const count = 1\ncount\nMath.PI\nconst a = [1] as const\nconst b = null\n1'],
  ['a name that has yet to be imported', 'const rows = penguins\n1'],
  ['a number', 'const a = 1.\nconst b = 1.5e3\n1'],
])('Enter after %s starts a new line', async (_, text) => {
  await type(text)
  expect(await code()).toBe(text)
})

test.each([
  ['the start of a name', 'Math.flo', ['Enter'], 'Math.floor'],
  ['an entry that was chosen', 'Math.cos', ['ArrowDown', 'Enter'], 'Math.cosh'],
  ['text in quotes', "const a: 'east' = '", ['Enter'], "const a: 'east' = 'east'"],
])('Enter still completes %s', async (_, text, keys, expected) => {
  await listed(text)
  for (const key of keys) await tab.page.keyboard.press(key)
  expect(await code()).toBe(expected)
})

test.each(['1-table', '9-derive', '10-subtotals'])(
  'the starter %s can be typed, and runs',
  async (name) => {
    const starter = readFileSync(join(root, `site/playground/examples/${name}.ts`), 'utf8')
    await type(starter)
    expect(await code()).toBe(starter)
    await tab.page.keyboard.press('Control+Enter')
    await ended()
    expect([await texts('.message'), await texts('.status')]).toEqual([[], ['Done.']])
  },
)

test('a closing bracket that is missing is still added', async () => {
  await write('f(\n  g(\n\n)')
  await tab.page.keyboard.press('ArrowUp')
  await type(')')
  expect((await code()).replace(/^ +/gm, '')).toBe('f(\ng(\n)\n)')
})
