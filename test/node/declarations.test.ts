// The API as an editor shows it. `exports.test.ts` pins what exists at run time.
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { FormField, FormLayout } from 'fieldwright'
import { projectRoot } from '../../tools/source-aliases.js'

const ENTRIES = { main: 'index.ts', model: 'src/model.ts', vuetify: 'renderers/vuetify/index.ts' }

// Without the dependencies' types, which take far longer to read and declare nothing of ours.
const program = ts.createProgram(
  ts.sys.readDirectory(projectRoot, ['.ts'], [], ['index.ts', 'core.ts', 'decorators', 'src', 'renderers']),
  { noResolve: true, types: [], lib: ['lib.es5.d.ts'], moduleResolution: ts.ModuleResolutionKind.Bundler },
)
const checker = program.getTypeChecker()

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(projectRoot, entry)))
  return checker
    .getExportsOfModule(module)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
}

/** A class that is exported as a type counts, since nothing of it exists at run time. */
async function typesOf(entry, module) {
  const values = await module
  return exportsOf(entry)
    .map(({ name }) => name)
    .filter((name) => !(name in values))
    .sort()
}

const isDocumented = (symbol) => symbol.getDocumentationComment(checker).length > 0

const isPublished = (declaration) =>
  !program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
  !(declaration.name && ts.isPrivateIdentifier(declaration.name)) &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) &&
  !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')

/** Inherited and static members too. */
function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return []
  const types = [checker.getDeclaredTypeOfSymbol(symbol)]
  if (symbol.flags & ts.SymbolFlags.Class) types.push(checker.getTypeOfSymbol(symbol))
  return types
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(({ declarations }) => declarations?.every(isPublished))
}

const words = (text) => text.trim().split(/\s+/).sort()

const MODEL_TYPES = `BindingInfo ChoiceOptions ColumnOptions Converter DateOptions FieldBuilderOptions FieldOptions
  Issue NumberOptions SearchReply SearchRequest UploadContext ValidationResult ValidationStatus Validator ValidatorContext ValueKind
  WidgetDecorator`

const MAIN_TYPES = `AutoCrudProps AutoFormProps AutoTableProps BadCell Batch BinderOptions CallOptions Capabilities Changes Choice
  Choices CommitEvent CommitHandler Conflict CreateBinderOptions CrudState CsvOptions CsvReport DataSource
  DataSourceEvent Dialect FieldControl FieldFactory FieldFile FieldFiles FieldGroup FieldInit FieldSettings FieldwrightConfig Filter Id Json
  JsonObject LayoutItem ListBinder ListBinderOptions ListChanges ListField MemorySourceOptions Messages Page Query
  Relation Renderer RestSourceOptions Row ServerErrors Sort Source UnsavedGuardOptions Update`

test('fieldwright/model exports these types', async () => {
  expect(await typesOf(ENTRIES.model, import('fieldwright/model'))).toEqual(words(MODEL_TYPES))
})

test('fieldwright adds these types to those', async () => {
  expect(await typesOf(ENTRIES.main, import('fieldwright'))).toEqual(words(`${MODEL_TYPES} ${MAIN_TYPES}`))
})

test('fieldwright/vuetify exports only its renderer', () => {
  expect(exportsOf(ENTRIES.vuetify).map(({ name }) => name)).toEqual(['vuetifyRenderer'])
})

test('every export, and every published member of one, has TSDoc', () => {
  const all = [...exportsOf(ENTRIES.main), ...exportsOf(ENTRIES.vuetify)].flatMap((symbol) => [
    { name: symbol.name, symbol },
    ...membersOf(symbol).map((member) => ({ name: `${symbol.name}.${member.name}`, symbol: member })),
  ])
  expect(all.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Binder.commit', 'Field.errors', 'FieldBuilder.TextField']),
  )
  expect(all.filter(({ symbol }) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([])
})

test.each(
  Object.entries({
    AutoForm: 'binder columns infer item options readOnly save type view onDiscarded onFailed onSaved',
    AutoTable: `binder busy cellField columns creatable csv current editing itemKey label manual mode pageSize
      removable rowReadOnly rowSelectable save searchable selected selection sort toolbar
      onDiscarded onFailed onRowActivate onSaved onUpdate:editing onUpdate:selected onUpdate:sort`,
    AutoCrud: `bulk columns creatable editor filters itemLabelGenerator options pageSize permissions relations
      source state title type onUpdate:state`,
  }),
)('%s has these props and events', (component, expected) => {
  const props = exportsOf(ENTRIES.main).find(({ name }) => name === `${component}Props`)
  const names = membersOf(props).map(({ name }) => name)
  expect(names.sort()).toEqual(words(expected))
})

test('FormLayout and FormField have these props, and no events', () => {
  expect(Object.keys(FormLayout.props).sort()).toEqual(words('binder columns fields view'))
  expect(Object.keys(FormField.props)).toEqual(['field'])
  expect([FormLayout.emits, FormField.emits]).toEqual([undefined, undefined])
})
