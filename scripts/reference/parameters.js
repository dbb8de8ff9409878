import { USUAL_PARAMETERS } from './usualParameters.js'

/** The names of all overloads' parameters, each at the latest place that it has in one. */
export function parameterNames({ overloads }) {
  const names = overloads.flatMap(({ parameters }) => parameters.map(({ name }) => name))
  return [...new Set(names)].sort((a, b) => placeOf(a, overloads) - placeOf(b, overloads))
}

const placeOf = (name, overloads) =>
  Math.max(...overloads.map(({ parameters }) => parameters.findIndex((each) => each.name === name)))

/** A parameter is optional if some call can do without it. */
function remarkOn(name, { overloads }) {
  const uses = overloads.map(({ parameters }) => parameters.find((each) => each.name === name))
  if (uses.some((use) => use?.isList)) return ' (any number)'
  const place = placeOf(name, overloads)
  // An overload as long as the longest has the same parameter under another name, as `key` is for `keys`.
  const longest = Math.max(...overloads.map(({ parameters }) => parameters.length))
  const isOptional = overloads.some(
    ({ parameters }, at) =>
      (uses[at] ?? (parameters.length === longest ? parameters[place] : undefined))?.isOptional ??
      true,
  )
  return isOptional ? ' (optional)' : ''
}

export function parameterList(member) {
  if (member.isConstant)
    return 'It is a constant, whose type is below. The example shows how to use it.'
  const lines = parameterNames(member).map((name) => {
    const text = member.parameters[name] ?? USUAL_PARAMETERS[name]
    if (!text) throw Error(`Add "@param ${name}" to the doc comment of ${member.name}`)
    return `- \`${name}\`${remarkOn(name, member)}: ${text}`
  })
  return lines.join('\n') || 'It has none.'
}
