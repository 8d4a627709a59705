import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { projectRoot } from '../../tools/source-aliases.js'

// What a user's terminal holds: none of the test runner's settings, and no way back to this checkout's modules.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE))$/.test(name),
  ),
)

/** Runs a program in `cwd` and resolves to its output. A failure carries all that it printed. */
export function run(cwd: string, program: string, ...args: string[]) {
  return new Promise<string>((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: Infinity }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })
}

/** Runs npm. On Windows `npm` is a shell script, so the program that started the tests is used if known. */
export function npm(cwd: string, ...args: string[]) {
  const cli = process.env.npm_execpath
  return cli?.endsWith('npm-cli.js') ? run(cwd, process.execPath, cli, ...args) : run(cwd, 'npm', ...args)
}

/** Installs `packages` in the project in `folder`. */
export function install(folder: string, ...packages: string[]) {
  return npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
}

/** Makes an empty project, and returns its folder. */
export function newProject(folder: string) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  return folder
}

/** Each package at the version that this checkout uses, which npm has cached. */
export function pinned(...names: string[]) {
  return names.map((name) => {
    const manifest = readFileSync(join(projectRoot, 'node_modules', name, 'package.json'), 'utf8')
    return `${name}@${JSON.parse(manifest).version}`
  })
}

/** Copies the working tree as a clone would hold it: nothing installed, nothing built. */
export function copyCheckout(folder: string) {
  const filter = (path: string) =>
    path === projectRoot || !['.git', 'node_modules', 'dist'].includes(basename(path))
  cpSync(projectRoot, folder, { recursive: true, filter })
  return folder
}
