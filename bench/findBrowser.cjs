// CommonJS, so that the browser tests can load it too.
const { existsSync } = require('node:fs')
const { delimiter, join } = require('node:path')

function findBrowser() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync)
  if (!path) throw new Error('No Chromium on PATH. Install one, or set CHROMIUM_PATH.')
  return path
}

module.exports = { findBrowser }
