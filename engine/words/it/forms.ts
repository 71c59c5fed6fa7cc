export default {
  'There is no field “{key}” in {list}. Use {value}.':
    'Non esiste un campo «{key}» in {list}. Usa {value}.',
  'Task’s code': 'Codice dell’attività',
  Author: 'Autore',
  Points: 'Punti',
  'Changed field': 'Campo modificato',
  'To look for such a sign, put it in quotes, as in *"a:b"*.':
    'Per cercare un segno simile, mettilo tra virgolette, come in *"a:b"*.',
  'A value is missing. {inQuotes}': 'Manca un valore. {inQuotes}',
  'A quote is left open. Close it with ".': 'Una virgoletta è rimasta aperta. Chiudila con ".',
  'Put + or a comma before “{token}”. {inQuotes}':
    'Metti + o una virgola prima di «{token}». {inQuotes}',
  'A field takes up to {exampleTerms} conditions.':
    'Un campo accetta fino a {exampleTerms} condizioni.',
  'Put + or a comma before “{rest}”. {inQuotes}':
    'Metti + o una virgola prima di «{rest}». {inQuotes}',
  'A * stands only in a text, and not with <, > or a range.':
    'Un * può stare solo in un testo, e non con <, > o un intervallo.',
  'A field takes up to {exampleCharacters} characters.':
    'Un campo accetta fino a {exampleCharacters} caratteri.',
  '“{pieces}” is none of {all}.': '«{pieces}» non è nessuno tra {all}.',
  'Write an hour and a half as 1.5 or 1h30.': 'Scrivi un’ora e mezza come 1.5 o 1h30.',
  'The range ends before it starts.{hint}': 'L’intervallo finisce prima di iniziare.{hint}',
  '“{text}” is too large.': '«{text}» è troppo grande.',
  'There is no such filter, or you may not see it.': 'Il filtro non esiste, o non puoi vederlo.',
  'You have a filter of that name already. Choose another.':
    'Hai già un filtro con questo nome. Scegline un altro.',
  'You can save {filtersPerPerson} filters. Remove one first.':
    'Puoi salvare {filtersPerPerson} filtri. Prima rimuovine uno.',
  'Only its owner may change it. Save a copy instead.':
    'Può modificarlo solo il proprietario. Salvane piuttosto una copia.',
  'Only its owner or an administrator may remove it.':
    'Può rimuoverlo solo il proprietario o un amministratore.',
  'A filter has up to {filterCharacters} characters':
    'Un filtro ha fino a {filterCharacters} caratteri',
  'Give `where` as a JSON object of texts, such as {\'{\'}"name":"oak*"{\'}\'}.':
    'Indica `where` come oggetto JSON di testi, per esempio {\'{\'}"name":"oak*"{\'}\'}.',
  'The dateFormat is one of {formats}.': 'Il dateFormat è uno tra {formats}.',
  'This can’t be changed here': 'Qui non si può modificare',
  'Tick this to go on': 'Spunta per proseguire',
  'Expected an object': 'Serve un oggetto',
  'The form has no such field': 'Il modulo non ha questo campo',
  'The form’s patterns and expressions took too long over these answers. Shorten them, or tell the process’s designer.':
    'Gli schemi e le espressioni del modulo hanno richiesto troppo tempo con queste risposte. Accorciale, o avvisa chi ha progettato il processo.',
  'has no key. Name the variable that it fills.':
    'non ha una chiave. Indica la variabile che riempie.',
  'has no path. Name the variable that it fills.':
    'non ha un percorso. Indica la variabile che riempie.',
  'has a key that can’t name a variable. Choose another.':
    'ha una chiave che non può essere il nome di una variabile. Scegline un’altra.',
  'has a pattern that is no regular expression.':
    'ha uno schema che non è un’espressione regolare.',
  'has a minimum of {least}, which is above its maximum of {most}.':
    'ha un minimo di {least}, superiore al suo massimo di {most}.',
  'has an expression of more than {conditionCharacters} characters.':
    'ha un’espressione di più di {conditionCharacters} caratteri.',
  'has an expression that isn’t FEEL: {feel}': 'ha un’espressione che non è FEEL: {feel}',
  'Expected a list of objects': 'Serve un elenco di oggetti',
  'Rows can’t be added or removed': 'Non si possono aggiungere né rimuovere righe',
  'Use at most {most} rows': 'Usa al massimo {most} righe',
  'the form is sent with Espalier’s own buttons': 'il modulo si invia con i pulsanti di Espalier',
  'a form takes no files': 'un modulo non accetta file',
  'a form shows no HTML. Use a text view': 'un modulo non mostra HTML. Usa una vista di testo',
  'a form loads nothing from elsewhere': 'un modulo non carica nulla dall’esterno',
  'holds a NUL character or half a surrogate pair.':
    'contiene un carattere NUL o mezza coppia surrogata.',
  'is nested more than {jsonDepth} levels deep.': 'è annidato per più di {jsonDepth} livelli.',
  'is longer than {limit} characters.': 'supera i {limit} caratteri.',
  'isn’t valid JSON. Build it again, or load a .form file.':
    'non è un JSON valido. Ricrealo, o carica un file .form.',
  'isn’t a form-js schema: it has no list of components.':
    'non è uno schema form-js: non ha un elenco di componenti.',
  'Espalier doesn’t know that type': 'Espalier non conosce quel tipo',
  'leaves out the {kind} component {name}: {why}.': 'omette il componente {kind} {name}: {why}.',
  'has a field {name} with a wrong value for {value}.':
    'ha un campo {name} con un valore errato per {value}.',
  'has HTML in the text {name}. Only its words are kept.':
    'ha dell’HTML nel testo {name}. Se ne conservano solo le parole.',
  'has a field {name} with no options to choose from.':
    'ha un campo {name} senza opzioni tra cui scegliere.',
  'The form of {element}': 'Il modulo di {element}',
  'is there twice. Keep one.': 'c’è due volte. Tienine uno.',
  'has more than {formFields} fields. Split it.': 'ha più di {formFields} campi. Dividilo.',
  'fills the same variable as another. Change its key.':
    'riempie la stessa variabile di un altro. Cambiane la chiave.',
  'has a field “{name}” that {fault}': 'ha un campo «{name}» che {fault}',
  'Expected text': 'Serve un testo',
  'Use at least {least} characters': 'Usa almeno {least} caratteri',
  'Use at most {most} characters': 'Usa al massimo {most} caratteri',
  'Give a mail address, such as name@example.com':
    'Inserisci un indirizzo mail, come nome@example.com',
  'Give a phone number with its country code, such as +44 20 7946 0000':
    'Inserisci un numero di telefono con il prefisso internazionale, come +39 02 1234 5678',
  'Match the pattern {pattern}': 'Rispetta lo schema {pattern}',
  'Give at least {least}': 'Inserisci almeno {least}',
  'Give at most {most}': 'Inserisci al massimo {most}',
  'Use at most {decimalDigits} decimal places': 'Usa al massimo {decimalDigits} decimali',
  'Give a whole number': 'Inserisci un numero intero',
  'Give a multiple of {step}': 'Inserisci un multiplo di {step}',
  'Expected a time as HH:MM': 'Serve un orario nella forma HH:MM',
  'Expected a day and time as YYYY-MM-DDTHH:MM':
    'Servono giorno e ora nella forma AAAA-MM-GGTHH:MM',
  'Choose today or a later day': 'Scegli oggi o un giorno successivo',
  'Expected a list': 'Serve un elenco',
  'There is nothing to choose from': 'Non c’è nulla tra cui scegliere',
  'Choose each option only once': 'Scegli ogni opzione una sola volta',
  'Choose from {named} and the rest': 'Scegli tra {named} e le altre',
  'Choose from {named}': 'Scegli tra {named}',
  'Expected true or false': 'Serve true o false',
};
