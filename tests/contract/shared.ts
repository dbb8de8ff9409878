import fc from 'fast-check'
import { expectTidy, tracked } from '../support/sources.js'
import { thrownBy } from '../support/values.js'
import { build, INPUT, isChecked } from './row.js'

export const numbers = fc.array(fc.nat(11), { maxLength: 14, size: 'max' })

const expectTypeError = (run, pattern) => {
  const error = thrownBy(run)
  expect(error.name).toBe('TypeError')
  expect(error.message).toMatch(pattern)
}

/** The rules for operators and collectors alike. Each of `drivers` runs a step over a source. */
export function sharedRules(entry, drivers) {
  const input = entry.from(INPUT)
  const error = new Error('from the user')

  test('rejects each bad argument when it is created, by name', () => {
    const { args } = build(entry)
    const positions = entry.args.length
      ? [...args.keys()].filter((at) => isChecked(entry.args[at]))
      : [0]
    // Where any value will do as an argument, one mistake is left: a function too many.
    if (!positions.length)
      expectTypeError(() => entry.f(...args, () => {}), new RegExp(`^${entry.name}: `))
    for (const at of positions) {
      for (const bad of [Symbol('bad'), null]) {
        expectTypeError(
          () => entry.f(...Object.assign([...args], { [at]: bad })),
          new RegExp(`^${entry.name}: `),
        )
      }
    }
  })

  test('rejects a bad source when it is applied, by name', () => {
    const { step } = build(entry)
    for (const [bad, ending] of [
      [undefined, 'undefined'],
      [null, 'null'],
      [42, '42'],
      [new Date(0), 'a Date'],
      [new (class Page {})(), 'an Object'],
      [{}, 'a plain object (use Object.entries)'],
      [Promise.resolve([]), 'a Promise (await it first)'],
      [(async function* () {})(), 'an async iterable (use pipefold/async)'],
    ]) {
      const wording = globalThis.IS_PRODUCTION
        ? 'bad source'
        : `source must be iterable, got ${ending}`
      expect(String(thrownBy(() => step(bad)))).toBe(
        `TypeError: ${entry.sourceCheckedBy ?? entry.name}: ${wording}`,
      )
    }
  })

  for (const [how, drive] of Object.entries(drivers)) {
    test(`${how}: closes everything when any callback or source throws, and passes the error on`, async () => {
      const clean = build(entry)
      const whole = tracked(input)
      await drive(clean.step, whole)
      // A step that reads nothing, such as take(0), cannot fail, and this is then all there is to check.
      if (!entry.leavesOpen) expectTidy(whole)

      const expectFailure = async (made, source) => {
        await expect(async () => drive(made.step, source)).rejects.toBe(error)
        for (const each of [source, ...made.sources]) expectTidy(each)
      }
      // Closing fails too, which must not hide the first error.
      const closeError = new Error('from closing')
      for (let failAtCall = 0; failAtCall < Math.min(clean.calls, 24); failAtCall++) {
        await expectFailure(build(entry, { failAtCall, error }), tracked(input))
      }
      for (let failAt = 0; failAt < whole.log.reads; failAt++) {
        const made = build(entry, { wrapOther: (values) => tracked(values, { closeError }) })
        await expectFailure(made, tracked(input, { failAt, error }))
      }
      const others = build(entry).sources.length
      for (let which = 0; which < others; which++) {
        for (let failAt = 0; failAt < clean.sources[which].log.reads; failAt++) {
          let index = 0
          const wrapOther = (values) =>
            tracked(values, index++ === which ? { failAt, error } : { closeError })
          await expectFailure(build(entry, { wrapOther }), tracked(input, { closeError }))
        }
      }
    })
  }
}
