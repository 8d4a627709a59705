import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'

/**
 * Unpacks the browser in @sparticuz/chromium, once, and returns Playwright launch options for it.
 * The package's own unpacker leaves out the libraries and fonts that a bare Linux lacks, except on AWS.
 */
export function unpackBrowser() {
  const archives = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../../bin')
  // Inside the package, so that an upgrade removes it.
  const home = join(archives, 'unpacked')
  if (!existsSync(home)) unpack(archives, home)
  const LD_LIBRARY_PATH = [join(home, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter)
  return {
    executablePath: join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_PATH: home },
  }
}

function unpack(archives, home) {
  const read = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)))
  // Renamed when whole, so that another run never starts a half-written browser.
  const staging = mkdtempSync(`${home}-`)
  try {
    writeFileSync(join(staging, 'chromium'), read('chromium'), { mode: 0o755 })
    for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner'], { cwd: staging, input: read(name) })
    }
    writeFileSync(
      join(staging, 'fonts.conf'),
      `<fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir prefix="relative">fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>`,
    )
    renameSync(staging, home)
  } catch (error) {
    if (!existsSync(home)) throw error
  } finally {
    rmSync(staging, { recursive: true, force: true })
  }
}
