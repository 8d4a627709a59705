import { createMemorySource, FieldBuilder } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openScreen } from './screen.js'

class Team {
  @FieldBuilder.TextField name = ''
}
const teams = (label = 'name') => ({
  source: createMemorySource(Team, [{ id: 1, name: 'North' }] as never),
  label,
})

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn.mock.calls
}

test('a relation is labelled without its "id", unless it has a label', async () => {
  class Match {
    @FieldBuilder.IntegerField homeId = 1
    @FieldBuilder.IntegerField({ label: 'Visitor id' }) awayId = 1
  }
  const said = warnings()
  const source = createMemorySource(Match, [new Match()])
  const { crud, open, field } = await openScreen({
    type: Match,
    source,
    relations: { homeId: teams(), awayId: teams() },
  })
  await open(0)
  expect(crud.schema.columns.map(({ sample }) => sample.label)).toEqual(['Home', 'Visitor id'])
  expect([field('homeId').label, said]).toEqual(['Home', []])
})

test('a relation that names no property lists those it could', async () => {
  const said = warnings()
  await openScreen({ relations: { team: teams() } })
  expect(said).toEqual([[expect.stringMatching(/Contact.team is in "relations".*teamId/)]])
})

test('a label that names no property lists those it could, once', async () => {
  const said = warnings()
  const { crud } = await openScreen({ relations: { teamId: teams('nmae') } })
  expect([1, 1].map((id) => crud.schema.overrides.teamId!.format!(id, {}))).toEqual(['1', '1'])
  expect(said).toEqual([[expect.stringMatching(/"teamId" has the label "nmae".*one of .*name/)]])
})
