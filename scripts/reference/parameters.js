// The list that describes a function's parameters, for docs/api.md and for the site.
import { optionsOf } from './options.js'
import { mentionsName, readable } from './readableTypes.js'
import { parametersOf } from './signatures.js'
import { USUAL_PARAMETERS } from './usualParameters.js'

/** Numbered parameters, such as `step1` and `step2`, are described as one list, `steps`. */
const nameOf = ({ name }) => name.getText().replace(/\d+$/, 's')

/** A rest parameter stands for a list only if its name is a plural. `...fallback` is one optional value. */
const isList = ({ name, dotDotDotToken }) => (dotDotDotToken ? /s$/ : /\d$/).test(name.getText())

/**
 * The names at each place of a call. A place has several if overloads call it by different names, as
 * `key` and `keys`. `lists` has the parameters of each overload.
 */
function placesOf(lists) {
  const placeOf = (name) => Math.max(...lists.map((list) => list.map(nameOf).indexOf(name)))
  const names = [...new Set(lists.flat().map(nameOf))]
  const places = [...new Set(names.map(placeOf))].sort((a, b) => a - b)
  return places.map((place) => names.filter((name) => placeOf(name) === place))
}

/** `uses` has the parameter in each overload, or `undefined` where a call does without it. */
function remarkOn(uses) {
  if (uses.some((use) => use && isList(use))) return ' (any number)'
  return uses.some((use) => !use || use.questionToken || use.dotDotDotToken) ? ' (optional)' : ''
}

const uncapitalised = (text) => text[0].toLowerCase() + text.slice(1)

/** Says that a name will do, unless the text does, and links to the rule. */
function withNameRule(text) {
  const told = /property name/i.test(text)
    ? text
    : /^(Gives|Gets|Picks) /.test(text)
      ? `A property name, or a function that ${uncapitalised(text)}`
      : `${text} It can be a property name.`
  return told.replace(/property names?/i, '[$&](concepts.md#property-names)')
}

function optionLines(options, indent) {
  return options.flatMap(({ name, type, text, options: inner }, at) => {
    const alike = options
      .slice(0, at)
      .find((other) => inner.length && JSON.stringify(other.options) === JSON.stringify(inner))
    const lead = alike
      ? `It takes the same options as \`${alike.name}\`.`
      : 'It takes these options:'
    const told = /property name/i.test(text) ? withNameRule(text) : text
    const words = [told, inner.length && lead].filter(Boolean)
    return [
      `${indent}- \`${name}\`${type ? ` (\`${type}\`)` : ''}${words.length ? `: ${words.join(' ')}` : ''}`,
      ...(alike ? [] : optionLines(inner, `${indent}  `)),
    ]
  })
}

/** A Markdown list, or `''` if there is no parameter. `texts` has the `@param` of each name. */
export function parameterList(owner, overloads, texts) {
  const lists = overloads.map(parametersOf)
  const textFor = (name) => {
    const text = texts[name] ?? USUAL_PARAMETERS[name]
    if (!text) throw Error(`Add "@param ${name}" to the doc comment of ${owner}`)
    return text
  }
  const lines = placesOf(lists).flatMap((names) => {
    const uses = lists.map((list) => list.find((each) => names.includes(nameOf(each))))
    const types = uses.flatMap((use) => use?.type ?? [])
    const options = optionsOf(types)
    // The `@param` of optional options only sums up their own comments, for the editor's hint.
    if (
      names[0] === 'options' &&
      remarkOn(uses) &&
      options.length &&
      options.every((each) => each.text)
    )
      return ['- `options` (optional): A record with any of these.', ...optionLines(options, '  ')]
    const text = names
      .map(textFor)
      .map((each, at) => (at ? `Or ${uncapitalised(each)}` : each))
      .join(' ')
    const isNamed =
      /property name/i.test(text) || types.some((type) => mentionsName(readable(type)))
    return [
      `- ${names.map((name) => `\`${name}\``).join(' or ')}${remarkOn(uses)}: ${isNamed ? withNameRule(text) : text}`,
      ...optionLines(options, '  '),
    ]
  })
  return lines.join('\n')
}

/** The options of a constant's methods, as `compiler.vite(options)` has them. */
export function optionListOf({ declarationList }) {
  const methods = declarationList.declarations[0].type?.members ?? []
  const types = methods
    .flatMap(({ parameters = [] }) => parameters)
    .flatMap((each) => (nameOf(each) === 'options' ? each.type : []))
  if (!types.length) return ''
  return [
    '- `options` (optional): Each method takes these.',
    ...optionLines(optionsOf(types), '  '),
  ].join('\n')
}

export const parameterNamesOf = (overloads) => overloads.flatMap(parametersOf).map(nameOf)
