import { accessSync, constants, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { unpackBrowser } from './unpack-browser.js'

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
  'msedge',
]

// Keeps the browser off the network, so that a run does not depend on one.
const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
]

/**
 * Playwright launch options for the browser named by `CHROME_PATH`, else an installed Chrome, Chromium or
 * Edge, else (on x64 Linux) the one packed in @sparticuz/chromium. Throws when there is none.
 */
export async function findBrowser() {
  const executablePath = chosenBrowser() ?? [...onPath(), ...usualPlaces()].find(isExecutable)
  if (executablePath) return { executablePath, args: QUIET_FLAGS }
  if (process.platform === 'linux' && process.arch === 'x64') {
    return { ...unpackBrowser(), args: QUIET_FLAGS }
  }
  throw new Error('No browser found. Install Chrome, Chromium or Edge, or set CHROME_PATH to its executable.')
}

function chosenBrowser() {
  const path = process.env.CHROME_PATH
  if (!path) return undefined
  if (!isExecutable(path)) throw new Error(`CHROME_PATH is "${path}", which is not an executable file.`)
  return path
}

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const extension = process.platform === 'win32' ? '.exe' : ''
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + extension)))
}

function usualPlaces() {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      ['/', homedir()].map((base) => join(base, 'Applications', `${app}.app`, 'Contents/MacOS', app)),
    )
  }
  if (process.platform === 'win32') {
    const bases = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
      (name) => process.env[name] ?? [],
    )
    return [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((program) => bases.map((base) => join(base, program)))
  }
  return [
    '/opt/google/chrome/chrome',
    '/usr/bin/chromium',
    '/usr/bin/chromium-browser',
    '/snap/bin/chromium',
    '/opt/microsoft/msedge/msedge',
  ]
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
