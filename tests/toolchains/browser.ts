import { chromium } from 'playwright-core'
import { findBrowser } from '../../bench/findBrowser.cjs'

export const launchChromium = () =>
  chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] })
