// The playground keeps a visitor's work.
import { linkTo, visitPlayground } from './playground.js'

const { tab, texts, ended, openPlayground, write, code } = visitPlayground()
const press = (name) => tab.page.getByRole('button', { name }).click()
const expectCode = async (text) => {
  await tab.page.locator('.cm-content', { hasText: text }).waitFor()
  expect(await code()).toBe(text)
}
async function expectWaiting(text) {
  await tab.page.getByText('This code came from a link').waitFor()
  await tab.page.waitForLoadState('networkidle')
  expect([await code(), await texts('.result'), tab.page.frames().length]).toEqual([text, [], 1])
}

beforeEach(openPlayground)

test('an edit survives a reload, Back, Forward, and the link in the top bar', async () => {
  await write('1 + 1')
  await tab.page.reload()
  await expectCode('1 + 1')
  await ended()
  expect(await texts('.single')).toEqual(['2'])
  await write('1 + 2')
  const lookUp = () => tab.page.getByRole('link', { name: 'Reference' }).click()
  await lookUp()
  await tab.page.waitForURL(/reference/)
  await tab.page.goBack()
  await expectCode('1 + 2')
  await lookUp()
  await tab.page.getByRole('link', { name: 'Playground' }).click()
  await expectCode('1 + 2')
  await write('1 + 3')
  await tab.page.goBack()
  await tab.page.goForward()
  await expectCode('1 + 3')
})

test('after Share, an edit is kept, and the address drops the old code', async () => {
  await write('1 + 1')
  await press('Share')
  expect(tab.page.url()).toContain(linkTo('1 + 1'))
  await write('1 + 2')
  await tab.page.waitForURL(/#draft=/)
  await tab.page.reload()
  await expectCode('1 + 2')
})

test("a link's code waits for Run also after an edit and a reload, and replaces no draft", async () => {
  await write("'mine'")
  await tab.page.evaluate((hash) => (location.hash = hash), linkTo("'theirs'"))
  await expectCode("'theirs'")
  await write("'theirs' + 1")
  await tab.page.waitForURL(/#draft=/)
  await tab.page.reload()
  await expectWaiting("'theirs' + 1")
  await tab.page.goBack()
  await expectCode("'mine'")
  await tab.page.goto(`${tab.site.url}about.html`)
  await tab.page.goto(`${tab.site.url}playground.html`)
  await expectWaiting("'theirs' + 1")
})

test('choosing an example by an arrow key offers the way back, also after the example is edited', async () => {
  await write("'mine'")
  await tab.page.locator('.toolbar select').press('ArrowDown')
  await tab.page.locator('.cm-content', { hasText: 'A table of groups' }).waitFor()
  await press('Back to your code')
  await expectCode("'mine'")
  await tab.page.selectOption('.toolbar select', { label: 'Rain by week' })
  await write("'second'")
  await tab.page.selectOption('.toolbar select', { index: 1 })
  await expectCode("'mine'")
})

test('without storage, the address keeps the code', async () => {
  await tab.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw Error('full')
    }
  })
  await write('1 + 1')
  await tab.page.waitForURL(/#code=/)
  await tab.page.reload()
  await expectWaiting('1 + 1')
})

describe('undo takes back only the edits to the draft that is open', () => {
  const stored = () =>
    tab.page.evaluate(() =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith('pipefold draft '))
        .map((key) => JSON.parse(localStorage[key]).code)
        .sort(),
    )
  const choose = (option) => tab.page.selectOption('.toolbar select', option)
  async function pressOften(key) {
    for (let count = 0; count < 4; count++) await tab.page.locator('.cm-content').press(key)
  }
  async function goBack() {
    await tab.page.goBack()
    await expectCode("'first'")
  }

  beforeEach(async () => {
    await write("'first'")
    await choose({ label: 'A histogram' })
    await write("'second'")
    await tab.page.waitForURL(/#draft=/)
  })

  test.each([
    ['a reload', () => tab.page.reload(), "'second'"],
    ['Back', goBack, "'first'"],
    ['Back and Forward', () => goBack().then(() => tab.page.goForward()), "'second'"],
    ['a change of draft', () => choose({ index: 1 }), "'first'"],
    [
      'a link',
      () => tab.page.evaluate((hash) => (location.hash = hash), linkTo("'theirs'")),
      "'theirs'",
    ],
    ['an example', () => choose({ label: 'A table of groups' }), '// A table of groups'],
    [
      'another page and Back',
      async () => {
        await tab.page.getByRole('link', { name: 'Cookbook' }).click()
        await tab.page.locator('.cm-content').waitFor({ state: 'detached' })
        await tab.page.goBack()
      },
      "'second'",
    ],
  ])('after %s', async (_, move, start) => {
    await move()
    await tab.page.locator('.cm-content', { hasText: start }).waitFor()
    const opened = await code()
    for (const key of ['Control+z', 'Control+y']) {
      await pressOften(key)
      expect([await code(), await stored()]).toEqual([opened, ["'first'", "'second'"]])
    }
    await tab.page.keyboard.press('Control+End')
    await tab.page.keyboard.type('+1')
    await pressOften('Control+z')
    expect(await code()).toBe(opened)
    await pressOften('Control+y')
    expect([await code(), await stored()]).toEqual([
      `${opened}+1`,
      expect.arrayContaining([`${opened}+1`]),
    ])
  })
})

test('after "Skip to content", a reload shows what was open', async () => {
  async function skipAndReload() {
    await tab.page.getByRole('link', { name: 'Skip to content' }).press('Enter')
    expect(await tab.page.evaluate(() => document.activeElement.id)).toBe('VPContent')
    await tab.page.reload()
    await ended()
  }
  await write("'older'")
  await tab.page.selectOption('.toolbar select', { label: 'A histogram' })
  await skipAndReload()
  expect(await code()).toMatch(/^\/\/ A histogram/)
  await write("'newer'")
  await tab.page.selectOption('.toolbar select', { index: 1 })
  await skipAndReload()
  expect(await code()).toBe("'older'")
})

test("an address with one of the site's own fragments opens the newest draft", async () => {
  await write("'mine'")
  await tab.page.goto(`${tab.site.url}about.html`)
  await tab.page.goto(`${tab.site.url}playground.html#VPContent`)
  await ended()
  expect(await code()).toBe("'mine'")
})
