// Many tests make a mistake on purpose. Those of the warnings themselves spy on `console.warn`.
const { warn } = console
console.warn = (...args) => {
  if (!String(args[0]).startsWith('pipefold: ')) warn(...args)
}
