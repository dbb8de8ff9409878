// A warning from pipefold fails its test, unless the test has said with `mayWarn` that it makes that
// mistake. The tests of the warnings themselves spy on `console.warn`.
const allowedInFile = []
let allowedInTest
let warnings = []

/** Lets matching warnings pass in this test, or outside a test, in all tests of the file. */
export const mayWarn = (pattern) => void (allowedInTest ?? allowedInFile).push(pattern)

const { warn } = console
console.warn = (...args) =>
  String(args[0]).startsWith('pipefold: ') ? void warnings.push(args[0]) : warn(...args)

beforeEach(() => void (allowedInTest = []))

afterEach(async () => {
  // Some warnings come a microtask late.
  await null
  const allowed = [...allowedInFile, ...allowedInTest]
  const unexpected = warnings.filter((text) => !allowed.some((pattern) => pattern.test(text)))
  warnings = []
  if (unexpected.length)
    throw new Error(`Unexpected warning. If it is meant, call mayWarn:\n${unexpected.join('\n')}`)
})
