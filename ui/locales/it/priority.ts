export default {
  low: 'Bassa',
  lowFrom: 'bassa dal {day}',
  lowNow: 'priorità bassa',
  normal: 'Normale',
  normalFrom: 'normale dal {day}',
  normalNow: 'priorità normale',
  high: 'Alta',
  highFrom: 'alta dal {day}',
  highNow: 'priorità alta',
  urgent: 'Urgente',
  urgentFrom: 'urgente dal {day}',
  urgentNow: 'priorità urgente',
};
