// Compares the public names in dist/ with api-report.txt. With `--update`, it rewrites the report.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { projectRoot } from './source-aliases.js'

const LEGEND = `# The public names of the built package. \`npm run api\` checks it, \`npm run api -- --update\` rewrites it.
# A line is an entry point, a name, and what holds for it. "runtime": the export is a value. "type": it is a type.
#   A#b    a member of the type A, or of its elements     A.b    a member of the value A, such as a static one
#   f(0)   the first parameter of f                       f()    what f returns
#   = ...  has the same members as that earlier name
`
/** How many types without an exported name are followed in a row. They may refer to each other without end. */
const DEPTH = 2

const slashed = (path) => path.replaceAll('\\', '/')
const dist = slashed(join(projectRoot, 'dist'))
const reportFile = join(projectRoot, 'api-report.txt')

function stop(message) {
  console.error(message)
  process.exit(1)
}

/** Each subpath in `exports` with its file, which is the declarations if it has any. Wildcards are spelled out. */
function findEntryPoints() {
  const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
  const built = readdirSync(dist, { recursive: true }).map((file) => `./dist/${slashed(file)}`)
  const fileOf = (target) =>
    typeof target === 'string' ? target : fileOf(target.types ?? target.import ?? target.default)
  const found = Object.entries(exports).flatMap(([subpath, target]) => {
    if (!target) return []
    const file = fileOf(target).replace(/\.js$/, '.d.ts')
    const [start, end] = file.split('*')
    const matches =
      end === undefined
        ? [file].filter((path) => existsSync(join(projectRoot, path)))
        : built.filter((path) => path.startsWith(start) && path.endsWith(end))
    if (!matches.length) stop(`"${subpath}" in package.json's "exports" needs ${file}, which was not built.`)
    return matches.map((path) => [
      subpath.replace('*', path.slice(start.length, path.length - (end?.length ?? 0))),
      posix.join(slashed(projectRoot), path),
    ])
  })
  return new Map(found.filter(([subpath]) => exports[subpath] !== null))
}

if (!existsSync(dist)) stop('There is no dist/ to check. Run `npm run build` first.')
const entryPoints = findEntryPoints()
const declarationFiles = [...entryPoints.values()].filter((file) => file.endsWith('.d.ts'))
const program = ts.createProgram(declarationFiles, {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
})
const checker = program.getTypeChecker()

const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file))
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
const inDist = (declaration) => declaration.getSourceFile().fileName.startsWith(`${dist}/`)
const inLanguage = (declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile())
/** The keys of a mapped type may have no declaration. */
const isOurs = (symbol) => !symbol.declarations?.length || symbol.declarations.some(inDist)
const modifiersOf = (declaration) => (declaration ? ts.getCombinedModifierFlags(declaration) : 0)
const branchesOf = (type) => (type.isUnion() ? type.types : [type])

/** Types that are listed under a name of their own, and so not again wherever they are used. */
const named = new Set()
for (const file of declarationFiles)
  for (const symbol of checker.getExportsOfModule(moduleOf(file)).map(resolve)) {
    named.add(symbol)
    if (!(symbol.flags & ts.SymbolFlags.TypeAlias)) continue
    // Neither `Union | undefined` nor an alias of `Readonly<T>` knows the alias's name.
    for (const branch of branchesOf(checker.getDeclaredTypeOfSymbol(symbol)))
      named.add(branch.symbol?.declarations?.some(inDist) && !branch.aliasSymbol ? branch.symbol : branch)
  }
const isNamed = (type) => [type, type.aliasSymbol, type.symbol].some((each) => named.has(each))

/** A name: what holds for it, and the names below it by what they add to it, such as `#value` or `(0)`. */
const newNode = (...flags) => ({ flags: new Set(flags), children: new Map() })

function childOf(node, key) {
  if (!node.children.has(key)) node.children.set(key, newNode())
  return node.children.get(key)
}

function isReadOnly(member) {
  // Where `Readonly<T>` and `as const` leave their mark. The compiler has no documented way to ask.
  if (ts.getCheckFlags(member) & ts.CheckFlags.Readonly) return true
  if (!(member.flags & ts.SymbolFlags.Accessor))
    return !!(modifiersOf(member.valueDeclaration) & ts.ModifierFlags.Readonly)
  const access = (each) => modifiersOf(each) & ts.ModifierFlags.NonPublicAccessibilityModifier
  const setter = member.declarations.find(ts.isSetAccessor)
  return !setter || access(setter) !== access(member.declarations.find(ts.isGetAccessor) ?? setter)
}

/** Inherited members count, also those of `Error`. What Vue adds to a type is left out: it varies by version. */
function membersOf(type, subclassable) {
  const hidden = ts.ModifierFlags.Private | (subclassable ? 0 : ts.ModifierFlags.Protected)
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) || member.declarations.some(inLanguage))
    .filter((member) => !(member.flags & ts.SymbolFlags.Prototype) && !member.name.startsWith('#'))
    .filter((member) => !(modifiersOf(member.valueDeclaration) & hidden))
}

// The compiler calls a symbol key `__@iterator@12`, with a number that differs from run to run.
const nameOf = ({ name }) => name.replace(/^__@(.*)@\d+$/, '[$1]').replaceAll(/\s/g, encodeURIComponent)

function addMember(node, mark, member, depth) {
  const child = childOf(node, mark + nameOf(member))
  if (member.flags & ts.SymbolFlags.Optional) child.flags.add('optional')
  if (modifiersOf(member.valueDeclaration) & ts.ModifierFlags.Protected) child.flags.add('protected')
  if (isReadOnly(member)) child.flags.add('readonly')
  follow(child, checker.getTypeOfSymbol(member), depth)
  return child
}

function addParameters(node, signature, depth, seen) {
  signature.parameters.forEach((parameter, i) =>
    follow(childOf(node, `(${i})`), checker.getTypeOfSymbol(parameter), depth, seen),
  )
}

/** Adds the members of an object type, or of each branch of a union. */
function addShape(node, branches, depth, { mark = '#', subclassable = false, seen = [] } = {}) {
  const objects = branches.filter((type) => {
    const parts = type.isIntersection() ? type.types : [type]
    return parts.every((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive))
  })
  const lists = []
  for (const type of objects) {
    const isList = checker.isArrayType(type) || checker.isTupleType(type)
    const ours =
      !isList && (type.symbol?.declarations?.some(inDist) || checker.getPropertiesOfType(type).some(isOurs))
    // Of `Field & { extra }` behind a member, only `extra` is not listed elsewhere.
    const listed = seen.length && type.isIntersection() ? type.types.filter(isNamed) : []
    const members = (ours && depth > 0 ? membersOf(type, subclassable) : []).filter(
      ({ name }) => !listed.some((part) => part.getProperty(name)),
    )
    if (members.length) lists.push(members.map((member) => addMember(node, mark, member, depth - 1)))

    // What an array, a promise, a ref or a record holds.
    const held = checker.getIndexInfosOfType(type).map((index) => index.type)
    if (!ours && type.objectFlags & ts.ObjectFlags.Reference) held.push(...checker.getTypeArguments(type))
    for (const each of held) follow(node, each, depth, seen)

    for (const signature of type.getCallSignatures()) {
      if (!signature.declaration || !inDist(signature.declaration)) continue
      addParameters(node, signature, depth, seen)
      follow(childOf(node, '()'), signature.getReturnType(), depth, seen)
    }
  }
  for (const child of lists.flat())
    if (!lists.every((list) => list.includes(child))) child.flags.add('optional')
}

/** The branches of a type, with what a type parameter or a conditional type is known to be. */
const knownOf = (type) =>
  branchesOf(type).flatMap((branch) => branchesOf(checker.getBaseConstraintOfType(branch) ?? branch))

/** Lists a type that has no exported name under the member that leads to it, since its own name is private. */
function follow(node, type, depth, seen = []) {
  // Functions and arrays use up no depth, so these end the ones that contain themselves.
  if (isNamed(type) || seen.includes(type) || seen.length > 2 * DEPTH) return
  const branches = knownOf(type).filter((branch) => !isNamed(branch))
  addShape(node, branches, depth, { seen: [...seen, type] })
}

/** The same lines, whether a component is typed by hand or by `defineComponent`. */
function addComponent(node, instance) {
  const partOf = (name) => {
    const part = instance.getProperty(name)
    return part ? membersOf(checker.getTypeOfSymbol(part)) : []
  }
  for (const name of ['$props', '$slots'])
    for (const member of partOf(name)) addMember(node, `#${name}#`, member, DEPTH).flags.delete('readonly')
  const props = partOf('$props').map(({ name }) => name)
  for (const member of membersOf(instance))
    if (!member.name.startsWith('$') && !props.includes(member.name)) addMember(node, '#', member, DEPTH)
}

function addValue(node, symbol) {
  const type = checker.getTypeOfSymbol(symbol)
  const constructors = type.getConstructSignatures()
  const instance = constructors[0]?.getReturnType()
  if (instance?.getProperty('$props')) return addComponent(node, instance)
  if (isNamed(type) && type.symbol !== symbol) return
  addShape(node, knownOf(type), DEPTH + 1, { mark: '.', subclassable: true })
  for (const signature of constructors) {
    const modifiers = modifiersOf(signature.declaration)
    if (modifiers & ts.ModifierFlags.Private) continue
    const child = childOf(node, '.new')
    if (modifiers & ts.ModifierFlags.Protected) child.flags.add('protected')
    if (modifiersOf(symbol.valueDeclaration) & ts.ModifierFlags.Abstract) child.flags.add('abstract')
    addParameters(child, signature, DEPTH)
  }
}

function describeExport(exported, module) {
  const symbol = resolve(exported)
  if (checker.isUnknownSymbol(symbol)) stop(`The export ${exported.name} has no declaration in dist/.`)
  const node = newNode()
  // A class that is exported as a type only is no property of the module.
  const runtime = !!checker.getPropertyOfType(checker.getTypeOfSymbol(module), exported.name)
  if (runtime) {
    node.flags.add('runtime')
    addValue(node, symbol)
  }
  if (symbol.flags & ts.SymbolFlags.Type) {
    node.flags.add('type')
    // Nobody can extend a class that is only a type, so it counts as the interface that it could be.
    addShape(node, knownOf(checker.getDeclaredTypeOfSymbol(symbol)), DEPTH + 1, { subclassable: runtime })
  }
  return node
}

function describeEntryPoint(file) {
  const node = newNode()
  if (file.endsWith('.css'))
    for (const [name] of readFileSync(file, 'utf8').matchAll(/--fw-[\w-]+/g)) childOf(node, ` ${name}`)
  if (file.endsWith('.d.ts')) {
    const module = moduleOf(file)
    for (const exported of checker.getExportsOfModule(module))
      node.children.set(` ${exported.name}`, describeExport(exported, module))
  }
  return node
}

const sorted = (map) => [...map].sort(([a], [b]) => (a < b ? -1 : 1))
const lineOf = (name, node) => [name, ...[...node.flags].sort()].join(' ')
/** A parameter or a result is no name, so it only shows in the names below it. */
const isName = (key) => !key.startsWith('(')

const linesBelow = (node) =>
  sorted(node.children).flatMap(([key, child]) => [
    ...(isName(key) ? [lineOf(key, child)] : []),
    ...linesBelow(child).map((line) => key + line),
  ])

function writeReport() {
  const lines = []
  const firstWith = new Map()
  function write(name, key, node) {
    const below = linesBelow(node)
    // An export only ever refers to its namesake in another entry point.
    const shape = [key.startsWith(' ') ? key : '', ...below].join('\n')
    if (below.length && firstWith.has(shape))
      return lines.push(`${lineOf(name, node)} = ${firstWith.get(shape)}`)
    firstWith.set(shape, name)
    if (isName(key)) lines.push(lineOf(name, node))
    for (const [key, child] of sorted(node.children)) write(name + key, key, child)
  }
  for (const [subpath, file] of sorted(entryPoints)) {
    lines.push(subpath)
    for (const [key, node] of sorted(describeEntryPoint(file).children)) write(subpath + key, key, node)
  }
  return `${LEGEND}${lines.join('\n')}\n`
}

const isBelow = (name, parent) => name.startsWith(parent) && /[#.(]/.test(name.charAt(parent.length))

/** What holds for each name, with every `=` spelled out: it does not matter which of two names has the list. */
function readReport(text) {
  const names = new Map()
  for (const line of text.split(/\r?\n/)) {
    if (!line || line.startsWith('#')) continue
    const [own, twin] = line.split(' = ')
    const words = own.split(' ')
    const name = words.slice(0, 2).join(' ')
    if (!name.endsWith(')')) names.set(name, words.slice(2).join(' '))
    if (!twin) continue
    for (const [other, flags] of [...names])
      if (isBelow(other, twin)) names.set(name + other.slice(twin.length), flags)
  }
  return names
}

/** The names that only `one` has, without those that are below another of them. */
function onlyIn(one, other) {
  const names = []
  for (const name of one.keys())
    if (!other.has(name) && !names.some((parent) => parent.includes(' ') && isBelow(name, parent)))
      names.push(name)
  return names
}

const report = writeReport()
const before = readReport(existsSync(reportFile) ? readFileSync(reportFile, 'utf8') : '')
const now = readReport(report)
const differences = [
  ...onlyIn(before, now).map((name) => `gone     ${name}`),
  ...[...now]
    .filter(([name, flags]) => before.has(name) && before.get(name) !== flags)
    .map(([name, flags]) => `changed  ${name}: was ${before.get(name) || 'plain'}, is ${flags || 'plain'}`),
  ...onlyIn(now, before).map((name) => `new      ${name}`),
]

if (process.argv.includes('--update')) {
  writeFileSync(reportFile, report)
  console.log([...differences, `Wrote api-report.txt, which stands for ${now.size} names.`].join('\n'))
} else if (differences.length) {
  console.error(`The public API differs from api-report.txt:\n  ${differences.join('\n  ')}`)
  console.error('If that is meant, run `npm run api -- --update` and commit the report.')
  process.exitCode = 1
} else console.log(`The public API matches api-report.txt: ${now.size} names.`)
