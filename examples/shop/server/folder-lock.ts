import { mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const held = new Set<string>()

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/**
 * Keeps a second server out of a folder, which PGlite does not. Each process leaves its claim before it looks for
 * others, so two can never both find none. Returns the function that gives the folder up.
 */
export function lockFolder(folder: string): () => void {
  const claims = join(folder, 'claims')
  mkdirSync(claims, { recursive: true })
  const own = join(realpathSync(claims), String(process.pid))
  const inUse = (pid: number) =>
    new Error(
      `Another server (process ${pid}) is using ${folder}. Stop it, or set SHOP_DATA to another folder. ` +
        `If that process is no shop, delete ${join(claims, String(pid))}.`,
    )
  if (held.has(own)) throw inUse(process.pid)
  writeFileSync(own, '')
  held.add(own)
  const release = () => {
    held.delete(own)
    rmSync(own, { force: true })
  }
  for (const pid of readdirSync(claims).map(Number)) {
    if (!(pid > 0) || pid === process.pid) continue
    if (isRunning(pid)) {
      release()
      throw inUse(pid)
    }
    rmSync(join(claims, String(pid)), { force: true })
  }
  return release
}
