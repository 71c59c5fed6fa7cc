export default {
  retry: 'Retry',
  skip: 'Skip',
  retryOne: 'Retry {name}',
  skipOne: 'Skip {name}',
  retryQuestion: 'Retry “{name}”?',
  skipQuestion: 'Skip “{name}”?',
};
