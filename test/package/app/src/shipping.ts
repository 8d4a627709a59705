import { FieldBuilder } from 'fieldwright/model'

const items = ['Oslo', 'Rome']

/** The widgets that fetch their code, place a popup or draw an icon, which a strict policy could refuse. */
export class Shipping {
  @FieldBuilder.ComboBox({ items }) port: string | null = null
  @FieldBuilder.Select({ items }) depot = 'Oslo'
  @FieldBuilder.ListBox({ items }) hub = 'Oslo'
  @FieldBuilder.TwinColSelect({ items }) stops: string[] = []
  @FieldBuilder.Slider speed = 3
  @FieldBuilder.Input({ inputType: 'color' }) paint = '#336699'
  @FieldBuilder.FileField waybill: File | null = null
}
