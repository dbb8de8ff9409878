// CommonJS, so that the browser tests can load it too.
const { existsSync } = require('node:fs')
const { delimiter, join } = require('node:path')

function find(browser, setting, names) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const path = process.env[setting] ?? onPath.find(existsSync)
  if (!path) throw new Error(`No ${browser} on PATH. Install one, or set ${setting}.`)
  return path
}

const findBrowser = () =>
  find('Chromium', 'CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome'])
const findFirefox = () => find('Firefox', 'FIREFOX_PATH', ['firefox-esr', 'firefox'])

module.exports = { findBrowser, findFirefox }
