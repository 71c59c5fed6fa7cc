export default {
  thisPostWasRemoved: 'Questo post è stato rimosso.',
  edited: 'modificato',
  reply: 'Rispondi',
  yourPost: 'Il tuo post',
  saveThePost: 'Salva il post',
  yourReply: 'La tua risposta',
  postTheReply: 'Pubblica la risposta',
  textAttachmentsGoneGood:
    'Testo e allegati vengono eliminati definitivamente. Le risposte restano.',
  textGoneGood: 'Il testo viene eliminato definitivamente. Le risposte restano.',
  removeThisPostQuestion: 'Rimuovere questo post?',
  labelInMarkdown: '{label}, in Markdown',
  whatWroteIsntPosted: 'Ciò che hai scritto non è pubblicato.',
  diary: 'Diario',
  writeInTheDiary: 'Scrivi nel diario',
  post: 'Pubblica',
  nothingWrittenYet: 'Non è ancora stato scritto nulla.',
};
