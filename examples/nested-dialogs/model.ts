import { IsNotEmpty, Min } from 'class-validator'
import { DialogForm, FieldBuilder, NullifyCheckbox } from 'fieldwright/model'

export class Office {
  @FieldBuilder.TextField @IsNotEmpty() city = ''
  @FieldBuilder.IntegerField @Min(1) desks: number | null = 1

  // The line that stands for an office beside its button.
  toString() {
    return `${this.city}, ${this.desks} ${this.desks === 1 ? 'desk' : 'desks'}`
  }
}

export class Department {
  @FieldBuilder.TextField @IsNotEmpty() name = ''

  @FieldBuilder.CustomField({ type: () => Office })
  @DialogForm({ editButtonLabel: 'Change' })
  office = new Office()

  // The type refers to itself: a level is built only when it is needed.
  @FieldBuilder.CustomField({ type: () => Department })
  @FieldBuilder.FormLayout({ label: 'Parent department', colspan: 2 })
  @NullifyCheckbox('Has a parent')
  @DialogForm
  parent: Department | null = null

  toString() {
    return this.name
  }
}
