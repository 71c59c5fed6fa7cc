export default {
  title: 'Token API',
  purpose: 'Un token permette a uno script di fare tutto ciò che puoi fare tu, tramite {api}.',
  api: 'l’API',
  revoke: 'Revoca',
  revokeOne: 'Revoca {name}',
  revokeTitle: 'Revocare «{name}»?',
  revokeText: 'Ciò che lo usa smetterà subito di funzionare.',
  copy: 'Copialo ora, non verrà più mostrato:',
  none: 'Non hai token.',
  name: 'Nome del token',
  nameHint: 'A che cosa serve?',
  create: 'Crea un token',
};
