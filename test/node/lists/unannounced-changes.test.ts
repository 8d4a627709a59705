// Other code changes the item while it is being edited, and does not call `refresh`.
import { describe, expect, test } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'
import { json, make } from '../commits.js'

const { CustomField, IntegerField, List, TextField } = FieldBuilder

class Guest {
  @TextField name = ''
  @IntegerField seats = 1
}
class Party {
  @List({ type: () => Guest }) guests = [guest('Ann'), guest('Bob')]
  @List({ type: () => String }) tags = ['a', 'b']
  @CustomField({ type: () => Guest }) host = guest('Hal')
}

function guest(name, seats = 1) {
  return make(Guest, { name, seats })
}

/** Commits, and checks that `save` got what was written. */
async function committed(edit) {
  const party = new Party()
  const binder = createBinder(Party, party)
  edit(binder, party)
  let sent
  await binder.commit((snapshot) => (sent = json(snapshot)))
  expect(sent).toEqual(json(party))
  return party
}

const removeLast = (list) => list.remove(list.rows.at(-1))

describe('an item that they put in the place of another', () => {
  test('stays, though I removed the other', async () => {
    const { guests, tags } = await committed((binder, party) => {
      removeLast(binder.getField('guests'))
      removeLast(binder.getField('tags'))
      party.guests[1] = guest('Zed')
      party.tags[1] = 'z'
    })
    expect([guests.map(({ name }) => name), tags]).toEqual([
      ['Ann', 'Zed'],
      ['a', 'z'],
    ])
  })

  test.each([
    ['guests', 'guests.0.name', guest('Zed')],
    ['tags', 'tags.0', 'z'],
  ])('is a conflict if I edited the other, in %s', async (list, path, theirs) => {
    const party = new Party()
    const binder = createBinder(Party, party)
    binder.getField(path).setText('Mine')
    party[list][0] = theirs
    const before = json(party)
    await expect(binder.commit()).rejects.toThrow('changed by someone else')
    expect([json(party), binder.getField(path).text]).toEqual([before, 'Mine'])
    binder.conflicts[0].resolve('theirs')
    await binder.commit()
    expect(json(party)).toEqual(before)
  })
})

describe('where they assign the property', () => {
  test('their array gets my rows and edits', async () => {
    const { guests, tags } = await committed((binder, party) => {
      binder.getField('tags').add('mine')
      binder.getField('guests.0.seats').value = 7
      party.tags = [...party.tags, 'theirs']
      party.guests = [guest('Zed'), ...party.guests]
    })
    expect(tags.toSorted()).toEqual(['a', 'b', 'mine', 'theirs'])
    expect(guests).toEqual([guest('Zed'), guest('Ann', 7), guest('Bob')])
  })

  test('their object gets my edit', async () => {
    const { host } = await committed((binder, party) => {
      binder.getField('host.seats').value = 2
      party.host = guest('Hallie')
    })
    expect(host).toEqual(guest('Hallie', 2))
  })
})
