export default {
  low: 'Low',
  lowFrom: 'low from {day}',
  lowNow: 'low priority',
  normal: 'Normal',
  normalFrom: 'normal from {day}',
  normalNow: 'normal priority',
  high: 'High',
  highFrom: 'high from {day}',
  highNow: 'high priority',
  urgent: 'Urgent',
  urgentFrom: 'urgent from {day}',
  urgentNow: 'urgent priority',
};
