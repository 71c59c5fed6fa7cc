export default {
  largerThanLimit: 'It is larger than the limit of {uploadBytes}.',
  itDidntArrive: 'It didn’t arrive. Check your connection, then try again.',
  theUploadWasCancelled: 'The upload was cancelled.',
};
