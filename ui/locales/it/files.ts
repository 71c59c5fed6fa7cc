export default {
  largerThanLimit: 'Supera il limite di {uploadBytes}.',
  itDidntArrive: 'Non è arrivato. Controlla la connessione e riprova.',
  theUploadWasCancelled: 'Il caricamento è stato annullato.',
};
