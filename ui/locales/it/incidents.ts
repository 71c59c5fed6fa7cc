export default {
  retry: 'Riprova',
  skip: 'Salta',
  retryOne: 'Riprova {name}',
  skipOne: 'Salta {name}',
  retryQuestion: 'Riprovare «{name}»?',
  skipQuestion: 'Saltare «{name}»?',
};
