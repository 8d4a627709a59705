/** The English texts of nested objects, lists and their dialogs. */
export const nestedTexts = {
  cyclic: '{label} contains itself, so it cannot be edited here',
  tooDeep: '{label} is nested more than {0} levels deep, so it cannot be edited here',
  row: 'Row',
  rowCount: { one: '{count} row', other: '{count} rows' },
  listEmpty: 'No rows yet',
  deleted: 'Deleted',
  theirVersion: 'Their version',
  myOrder: 'My order',
  theirOrder: 'Their order',
  edit: 'Edit',
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  view: 'View',
  add: 'Add',
  remove: 'Remove',
}
