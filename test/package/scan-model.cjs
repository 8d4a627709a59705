// Copied into a project that has no Vue. Prints what a server sees of a decorated class.
const { MinLength, validateSync } = require('class-validator')

async function load(how) {
  return how === 'require' ? require('fieldwright/model') : import('fieldwright/model')
}

load(process.argv[2]).then(async ({ FieldBuilder }) => {
  class Note {
    title = ''
  }
  FieldBuilder.TextField(Note.prototype, 'title')
  MinLength(3)(Note.prototype, 'title')

  const other = await load(process.argv[2] === 'require' ? 'import' : 'require')
  console.log(
    JSON.stringify({
      scanned: [...new FieldBuilder(Note).getScannedProperties().keys()],
      invalid: validateSync(new Note()).map((error) => error.property),
      oneCopy: other.FieldBuilder === FieldBuilder,
    }),
  )
})
