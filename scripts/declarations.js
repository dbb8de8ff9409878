// Finishes the declarations that TypeScript wrote, for the sake of the editor's hints and errors.
import MagicString from 'magic-string'
import ts from 'typescript'

/** With this many overloads that could fit a call, TypeScript reports only the last. With fewer, it prints each in full. */
const ENOUGH_OVERLOADS = 4

/** The comment without the `@param` of a parameter that this overload lacks. */
function commentFor(overload, comment) {
  const names = overload.parameters.map(({ name }) => name.getText())
  return comment.replace(/ \* @param (\w+)[^]*?(?= \* @| \*\/)/g, (tag, name) =>
    names.includes(name) ? tag : '',
  )
}

const typesOf = ({ parameters }) => parameters.map(({ type }) => type?.getText() ?? '')

const takesStep = (overload) =>
  typesOf(overload).some((type) => /(Collector|Operator|Column)</.test(type))

const requiredCount = ({ parameters }) =>
  parameters.filter((each) => !each.questionToken && !each.dotDotDotToken).length

/** The overloads that fit the shortest call with a step in it, such as `groupingBy(key, downstream)`. */
function overloadsForStep(overloads) {
  const taking = overloads.filter(takesStep)
  const fewest = Math.min(...taking.map(requiredCount))
  return taking.filter((overload) => requiredCount(overload) === fewest)
}

/** The overloads that fit a call with `count` arguments. */
const overloadsFor = (overloads, count) =>
  overloads.filter(
    (overload) =>
      requiredCount(overload) <= count &&
      (count <= overload.parameters.length || overload.parameters.at(-1)?.dotDotDotToken),
  )

const takesName = (overload) => typesOf(overload).some((type) => /Name(Of)?</.test(type))

/** An overload for a missing argument, as in `minAll(undefined, …)`, would blame that argument. */
const isSpecial = (overload) => typesOf(overload).some((type) => /^(undefined|D3Bins)$/.test(type))

/**
 * For a slip such as `groupingBy(key, counting)` or a wrong name: the overloads that fit the call, and
 * the one whose error should be shown.
 */
function slipsOf(overloads) {
  const forStep = overloadsForStep(overloads)
  const slips = []
  if (forStep.length > 1 && !typesOf(forStep.at(-1)).includes('undefined'))
    slips.push({ fitting: forStep, shown: forStep.at(-1) })
  // The longer call comes first, since its repeats may fit the shorter one too.
  for (const fitting of [2, 1].map((count) => overloadsFor(overloads, count))) {
    const shown = fitting.findLast((overload) => takesName(overload) && !isSpecial(overload))
    if (!shown || fitting.length < 2 || fitting.some(takesStep)) continue
    // The very last overload must stay last, since it is the one that a function is passed on with.
    const staysLast = shown === overloads.at(-1) || fitting.at(-1) !== overloads.at(-1)
    if (staysLast && !slips.some((slip) => slip.shown === shown)) slips.push({ fitting, shown })
  }
  return slips
}

/**
 * Gives every overload the doc comment of the first. It also repeats some overloads, so that a common
 * slip gets a short error.
 */
export function finishDeclarations(code) {
  const file = ts.createSourceFile('file.d.ts', code, ts.ScriptTarget.Latest, true)
  const functions = file.statements.filter(ts.isFunctionDeclaration)
  const text = new MagicString(code)
  for (const name of new Set(functions.map((each) => each.name?.text))) {
    const overloads = functions.filter((each) => each.name?.text === name)
    const comment = overloads[0].jsDoc?.at(-1).getText()
    if (!comment) continue
    const documented = (overload) =>
      `${commentFor(overload, overload.jsDoc?.at(-1).getText() ?? comment)}\n${overload.getText()}`
    for (const overload of overloads) {
      const start = overload.jsDoc?.at(-1).getStart() ?? overload.getStart()
      text.update(start, overload.end, documented(overload))
    }
    for (const { fitting, shown } of slipsOf(overloads)) {
      const repeats = Math.max(ENOUGH_OVERLOADS - fitting.length, 0)
      text.appendRight(fitting.at(-1).end, `\n${documented(shown)}`.repeat(repeats))
    }
  }
  return text.toString()
}
