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

/**
 * Gives every overload the doc comment of the first. It also repeats the last overload that takes a
 * step, so that a slip such as `groupingBy(key, counting)` gets a short error.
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
    const fitting = overloadsForStep(overloads)
    const last = fitting.at(-1)
    // An overload for a missing argument, as in `minAll(undefined, …)`, would blame that argument.
    if (fitting.length < 2 || typesOf(last).includes('undefined')) continue
    const repeats = Math.max(ENOUGH_OVERLOADS - fitting.length, 0)
    text.appendRight(last.end, `\n${documented(last)}`.repeat(repeats))
  }
  return text.toString()
}
