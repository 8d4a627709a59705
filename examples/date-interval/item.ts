import { Booking } from './model.js'

export default () => {
  const booking = new Booking()
  booking.stay.startDate = new Date(2030, 4, 6)
  booking.stay.endDate = new Date(2030, 4, 10)
  return booking
}
