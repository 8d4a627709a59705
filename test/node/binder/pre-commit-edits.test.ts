import { MaxLength } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { CommitError, createBinder, createListBinder, FieldBuilder } from 'fieldwright'
import { duringSave, json, written } from '../commits.js'

const { TextField, CustomField, List } = FieldBuilder

class Note {
  @TextField text = 'old'
  @TextField @MaxLength(5) editor = ''
  async validateBean() {
    await Promise.resolve()
    if (this.editor === this.text) return 'Not the same'
  }
}
class Folder {
  @CustomField note = new Note()
}
class Book {
  @List({ type: () => Note }) notes = [new Note()]
}

describe.each([
  ['at once', (action) => () => void action()],
  ['after an await', (action) => () => Promise.resolve().then(action)],
])('a field that preCommit sets %s', (_, when) => {
  function open(editor, binder = createBinder(Note), prefix = '') {
    const preCommit = vi.fn(when(() => (binder.getField(`${prefix}editor`).value = editor)))
    binder.addCommitHandler({ preCommit })
    binder.getField(`${prefix}text`).setText('new')
    return { binder, preCommit }
  }
  const note = { text: 'new', editor: 'Ann' }

  test("is written with this commit, and is in save's snapshot and changes", async () => {
    const { binder, preCommit } = open('Ann')
    const save = vi.fn()
    await binder.commit(save)
    expect(json(save.mock.calls)).toEqual([[note, note]])
    expect([json(binder.item), binder.modified]).toEqual([note, false])
    expect(preCommit).toHaveBeenCalledTimes(1)
  })

  test('is written with no save, and is in the changes that postCommit gets', async () => {
    const { binder } = open('Ann')
    let seen
    binder.addCommitHandler({ postCommit: ({ item, changes }) => void (seen = json([item, changes])) })
    await binder.commit()
    expect(seen).toEqual([note, note])
  })

  test.each([
    ['a nested object', () => createBinder(Folder), 'note.', { note }],
    ['a row', () => createBinder(Book), 'notes.0.', { notes: [note] }],
    ["a list binder's row", () => createListBinder(Note, [new Note()]), '0.', [note]],
  ])('is written in %s', async (_, create, prefix, expected) => {
    const { binder } = open('Ann', create(), prefix)
    expect([await written(binder), binder.modified]).toEqual([expected, false])
  })

  test.each([
    ['its own rule', 'Annabel', 'at most 5'],
    ['an async rule on the object', 'new', 'Not the same'],
  ])('fails the commit, before save, if it breaks %s', async (_, editor, message) => {
    const { binder } = open(editor)
    const save = vi.fn()
    const commit = binder.commit(save)
    await expect(commit).rejects.toThrow(CommitError)
    await expect(commit).rejects.toThrow(message)
    expect(save).not.toHaveBeenCalled()
    expect([json(binder.item), binder.getField('text').value]).toEqual([json(new Note()), 'new'])
  })

  test('is taken out of the model again if postCommit fails', async () => {
    const { binder } = open('Ann')
    binder.addCommitHandler({ postCommit: () => Promise.reject(new Error('Refused')) })
    await expect(binder.commit()).rejects.toThrow('Refused')
    expect(json(binder.item)).toEqual(json(new Note()))
  })

  test('is written, while what is typed during the save stays a new edit', async () => {
    const { binder } = open('Ann')
    await duringSave(binder, () => binder.getField('text').setText('newer'))
    expect([json(binder.item), binder.changes]).toEqual([note, { text: 'newer' }])
  })
})

test.each([
  ['binder', () => createBinder(Note)],
  ['list binder', () => createListBinder(Note, [])],
])('both events of a commit name their %s', async (_, create) => {
  const binder = create()
  const seen = []
  const note = (event) => void seen.push(event.binder === binder)
  binder.addCommitHandler({ preCommit: note, postCommit: note })
  await binder.commit()
  expect(seen).toEqual([true, true])
})

test('a handler that sets a field and locks the binder still has the edits written', async () => {
  class Note {
    @FieldBuilder.TextField text = ''
    @FieldBuilder.TextField stamp = ''
  }
  const binder = createBinder(Note)
  binder.getField('text').setText('Hello')
  binder.addCommitHandler({
    preCommit() {
      binder.getField('stamp').value = 'now'
      binder.readOnly = true
    },
  })
  await binder.commit()
  expect([binder.item.text, binder.getField('stamp').value]).toEqual(['Hello', 'now'])
})
