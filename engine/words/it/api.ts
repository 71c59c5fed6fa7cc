export default {
  'Nothing is here. {apiPrefix}/openapi.json lists the routes.':
    'Qui non c’è nulla. {apiPrefix}/openapi.json elenca le rotte.',
  'This address takes {allowed}.': 'Questo indirizzo accetta {allowed}.',
  'Sign in, or send a valid token as “Authorization: Bearer”.':
    'Accedi, oppure invia un token valido come «Authorization: Bearer».',
  'This request came from another site’s page, and was refused.':
    'Questa richiesta viene dalla pagina di un altro sito ed è stata rifiutata.',
  'The request was cut short. Send it again.':
    'La richiesta è arrivata incompleta. Inviala di nuovo.',
  'The request is larger than the limit of {limit}.': 'La richiesta supera il limite di {limit}.',
  'Text may not hold a NUL character or half a surrogate pair.':
    'Un testo non può contenere un carattere NUL o mezza coppia surrogata.',
  'A number is too large.': 'Un numero è troppo grande.',
  'The JSON is nested more than {jsonDepth} levels deep.':
    'Il JSON è annidato per più di {jsonDepth} livelli.',
  'The body must be JSON in UTF-8.': 'Il corpo deve essere JSON in UTF-8.',
  'The body is not valid JSON: {message}.': 'Il corpo non è un JSON valido: {message}.',
  Required: 'Obbligatorio',
  'Check whether it took effect, or repeat it with the same Idempotency-Key.':
    'Controlla se ha avuto effetto, oppure ripetila con la stessa Idempotency-Key.',
  'The database didn’t answer this request. {advice}':
    'Il database non ha risposto a questa richiesta. {advice}',
  'The database is out of reach. Try again shortly.':
    'Il database non è raggiungibile. Riprova tra poco.',
  'Espalier failed at this request. Its log has the cause.':
    'Espalier non è riuscito a eseguire questa richiesta. La causa è nel suo log.',
  'You have too many pages open for live updates. Close some.':
    'Hai troppe pagine aperte per gli aggiornamenti in tempo reale. Chiudine qualcuna.',
  'the database': 'il database',
  'Temporal or its worker': 'Temporal o il suo worker',
  'No answer from {silent}.': 'Nessuna risposta da: {silent}.',
  'There is no such logo, or you may not see it.': 'Il logo non esiste, o non puoi vederlo.',
  'Expected a path such as /steps': 'Serve un percorso come /steps',
  'There is no such thing at this address, or you may not see it.':
    'A questo indirizzo non c’è nulla, o non puoi vederlo.',
  'This Idempotency-Key was used for a different request. Use a new one.':
    'Questa Idempotency-Key è stata usata per un’altra richiesta. Usane una nuova.',
  'Expected a number': 'Serve un numero',
  'A number has up to 15 digits before its point':
    'Un numero ha fino a 15 cifre prima della virgola',
  'Expected a text': 'Serve un testo',
  'A text has up to {customTextCharacters} characters':
    'Un testo ha fino a {customTextCharacters} caratteri',
  'That isn’t one of its choices. It may have been removed':
    'Non è una delle sue scelte. Potrebbe essere stata rimossa',
  'There is a field of that name already. Choose another.':
    'Esiste già un campo con questo nome. Scegline un altro.',
  'A {kind} field has no choices.': 'Un campo di tipo {kind} non ha scelte.',
  'Give at least one choice.': 'Inserisci almeno una scelta.',
  '“{name}” is there twice.': '«{name}» c’è due volte.',
  '“{name}” has been removed. Add it anew.': '«{name}» è stata rimossa. Aggiungila di nuovo.',
  'There can be {customFields} fields on {holder}s. Remove one first.':
    'I campi possono essere al massimo {customFields} per {holder}. Prima rimuovine uno.',
  'Custom field removed': 'Campo personalizzato rimosso',
  'Custom field': 'Campo personalizzato',
  'There is no such field, or you may not see it.': 'Il campo non esiste, o non puoi vederlo.',
  'Expected a text, a number or null': 'Serve un testo, un numero o null',
  'There is no such person': 'La persona non esiste',
  'That person is disabled': 'Quella persona è disattivata',
  'There is no such field on {holder}s. It may have been removed.':
    'Il campo non esiste per {holder}. Potrebbe essere stato rimosso.',
  'The condition can’t be read as FEEL that is true or false. Write one such as list contains(tags, "audit").':
    'La condizione non è leggibile come FEEL che dia vero o falso. Scrivine una come list contains(tags, "audit").',
  'A {subject} has no fact “{unknown}”. Put a text in double quotes, or use one of {facts}.':
    'Per {subject} non esiste il dato «{unknown}». Metti un testo tra virgolette doppie, o usa uno tra {facts}.',
  'The form {text}': 'Il modulo {text}',
  'The form is empty. Add a field.': 'Il modulo è vuoto. Aggiungi un campo.',
  'There is no such form, or you may not see it.': 'Il modulo non esiste, o non puoi vederlo.',
  'There can be {customForms} forms. Remove one first.':
    'I moduli possono essere al massimo {customForms}. Prima rimuovine uno.',
  'Somebody has changed this form since you opened it. Cancel to see it as it is now.':
    'Qualcuno ha modificato questo modulo da quando l’hai aperto. Annulla per vederlo com’è ora.',
  '“{was}” has been filled in, and its answers would go with it. Turn it off to keep them.':
    '«{was}» è stato compilato, e le sue risposte andrebbero perse. Disattivalo per conservarle.',
  '“{form}” doesn’t apply to this {subject} now, so nothing was saved.':
    '«{form}» ora non si applica a questa {subject}, quindi non è stato salvato nulla.',
  'There is no such resource, or you may not see it.': 'La risorsa non esiste, o non puoi vederla.',
  'Somebody has changed {labels} since you opened the form. Nothing was saved.':
    'Qualcuno ha modificato {labels} da quando hai aperto il modulo. Non è stato salvato nulla.',
  'Changed meanwhile': 'Modificato nel frattempo',
  'The answers come to more than {most} KB. Shorten them.':
    'Le risposte superano i {most} KB. Accorciale.',
  'This page was saved elsewhere since you opened it. Cancel to see it as it is now.':
    'Questa pagina è stata salvata altrove da quando l’hai aperta. Annulla per vederla com’è ora.',
  'There can be {dashboards} such pages. Remove one first.':
    'Le pagine di questo tipo possono essere al massimo {dashboards}. Prima rimuovine una.',
  'This page is named in its default.':
    'Il nome di questa pagina si cambia nella sua versione predefinita.',
  'Only a shipped page can be restored.':
    'Si può ripristinare solo una pagina fornita con Espalier.',
  'A shipped page can be hidden, not removed.':
    'Una pagina fornita con Espalier si può nascondere, non rimuovere.',
  'Embed host added': 'Host incorporabile aggiunto',
  'Embed host': 'Host incorporabile',
  'Embed host removed': 'Host incorporabile rimosso',
  'Pages of {host} may not be embedded. An administrator can allow that under Settings, Dashboards.':
    'Le pagine di {host} non si possono incorporare. Un amministratore può consentirlo in Impostazioni, Cruscotti.',
  'A page from the host that Espalier runs on can’t be embedded.':
    'Non si può incorporare una pagina dell’host su cui gira Espalier.',
  'The feed is larger than {mostBytes}.': 'Il feed supera {mostBytes}.',
  'There is no such dashboard, or you may not see it.':
    'Il cruscotto non esiste, o non puoi vederlo.',
  'There is no such default, or you may not see it.':
    'La pagina predefinita non esiste, o non puoi vederla.',
  'That is a web page. Give the address of its RSS or Atom feed.':
    'Questa è una pagina web. Indica l’indirizzo del suo feed RSS o Atom.',
  'That can’t be read as an RSS or Atom feed.{why}': 'Non è leggibile come feed RSS o Atom.{why}',
  'That is XML, but neither an RSS nor an Atom feed.':
    'Questo è XML, ma non è un feed RSS né Atom.',
  'Expected an address such as https://example.com/news, with no password in it':
    'Serve un indirizzo come https://example.com/news, senza password',
  'A page holds {widgetsPerDashboard} widgets': 'Una pagina contiene {widgetsPerDashboard} widget',
  'Two have the same id': 'Due hanno lo stesso id',
  'A page has {columns} columns': 'Una pagina ha {columns} colonne',
  'A widget of the type “{type}” shows something that is gone, or that you may not see. Remove it.':
    'Un widget di tipo «{type}» mostra qualcosa che non c’è più, o che non puoi vedere. Rimuovilo.',
  'Share the filter “{filter}”, or remove its widget.':
    'Condividi il filtro «{filter}», o rimuovi il suo widget.',
  'Expected an id': 'Serve un id',
  'Give a name': 'Inserisci un nome',
  'Expected a day as YYYY-MM-DD': 'Serve un giorno nella forma AAAA-MM-GG',
  'Expected a day from {firstDay} to {lastDay}': 'Serve un giorno dal {firstDay} al {lastDay}',
  'Files can’t be kept until ESPALIER_FILES_DIR names a folder that all Espalier processes share.':
    'I file non si possono conservare finché ESPALIER_FILES_DIR non indica una cartella condivisa da tutti i processi di Espalier.',
  '{bytes} bytes': '{bytes} byte',
  'An administrator should check the folder for files, and its free space.':
    'Un amministratore dovrebbe controllare la cartella dei file e il suo spazio libero.',
  'The file can’t be written or read ({code}). {advice}':
    'Impossibile scrivere o leggere il file ({code}). {advice}',
  'The file is larger than the limit of {mostBytes}.': 'Il file supera il limite di {mostBytes}.',
  'There is no such process, or you may not see it.': 'Il processo non esiste, o non puoi vederlo.',
  'Expected one of Espalier’s languages': 'Serve una delle lingue di Espalier',
  'Expected the address of a screen of Espalier, such as /projects':
    'Serve l’indirizzo di una schermata di Espalier, come /projects',
  '({number} tasks)': '({number} attività)',
  '“{text}” can be read two ways. Write {whole}, or only two decimals.':
    '«{text}» si può leggere in due modi. Scrivi {whole}, o solo due decimali.',
  'Write an amount with at most twelve digits and two decimals.':
    'Scrivi un importo con al massimo dodici cifre e due decimali.',
  '“{typed}” isn’t a day. Write one as {example}, or as t, nw, -3d or 2w.':
    '«{typed}» non è un giorno. Scrivilo come {example}, oppure come t, nw, -3d o 2w.',
  'Days run from {firstDay} to {lastDay}.': 'I giorni vanno dal {firstDay} al {lastDay}.',
  '“{typed}” isn’t an effort. Write it as 1:30, 1.5 or 2d 4h.':
    '«{typed}» non è un impegno. Scrivilo come 1:30, 1.5 o 2d 4h.',
  '“{token}” can be read two ways. Write {whole} or {decimal}.':
    '«{token}» si può leggere in due modi. Scrivi {whole} o {decimal}.',
  '“{typed}” isn’t a number. Write one, or a sum such as 3*5+2.':
    '«{typed}» non è un numero. Scrivine uno, o un calcolo come 3*5+2.',
  'Write a whole number from {least} to {most}, not {value}.':
    'Scrivi un numero intero da {least} a {most}, non {value}.',
  'The file needs a column “Key” and a column “Label”, as an export has them.':
    'Il file deve avere una colonna «Key» e una colonna «Label», come in un’esportazione.',
  'The file’s labels are in the language “{other}”. Choose that language, or call their column “Label”.':
    'Le etichette del file sono nella lingua «{other}». Scegli quella lingua, o chiama la loro colonna «Label».',
  'An earlier row gives this key another label.':
    'Una riga precedente dà a questa chiave un’altra etichetta.',
  'A label takes up to {labelCharacters} characters.':
    'Un’etichetta può avere fino a {labelCharacters} caratteri.',
  'The key is missing.': 'Manca la chiave.',
  'Rows whose key Espalier doesn’t have are left out: {number}, such as {some}.':
    'Le righe con una chiave che Espalier non ha sono omesse: {number}, per esempio {some}.',
  'There is no such label, or you may not see it.': 'L’etichetta non esiste, o non puoi vederla.',
  'Label changed': 'Etichetta modificata',
  Label: 'Etichetta',
  '{faults} Nothing was imported.': '{faults} Non è stato importato nulla.',
  'Labels imported': 'Etichette importate',
  Labels: 'Etichette',
  'There is no such language, or you may not see it.': 'La lingua non esiste, o non puoi vederla.',
  'There is a language with that code or name already.':
    'Esiste già una lingua con questo codice o nome.',
  'There can be {languages} languages. Remove one first.':
    'Le lingue possono essere al massimo {languages}. Prima rimuovine una.',
  'Language added': 'Lingua aggiunta',
  Language: 'Lingua',
  'This language comes with Espalier, and stays.': 'Questa lingua è fornita con Espalier, e resta.',
  'Language removed': 'Lingua rimossa',
  'Expected a code such as de or pt-BR': 'Serve un codice come de o pt-BR',
  'A brace belongs to no placeholder. Write a placeholder’s name between braces, with no spaces.':
    'Una parentesi graffa non appartiene ad alcun segnaposto. Scrivi il nome del segnaposto tra graffe, senza spazi.',
  'This label has no plural forms, so it takes no vertical bar.':
    'Questa etichetta non ha forme del plurale, quindi non accetta la barra verticale.',
  'Give 1, 2 or {most} plural forms.': 'Indica 1, 2 o {most} forme del plurale.',
  'Give one or two plural forms.': 'Indica una o due forme del plurale.',
  'A plural form is empty.': 'Una forma del plurale è vuota.',
  'This label has no placeholder “{unknown}”. Use those of the English.':
    'Questa etichetta non ha un segnaposto «{unknown}». Usa quelli dell’inglese.',
  'The placeholder “{lacking}” is missing.': 'Manca il segnaposto «{lacking}».',
  'Espalier can’t change projects just now, and this request changed nothing. Try again shortly.':
    'In questo momento Espalier non può modificare i progetti, e questa richiesta non ha cambiato nulla. Riprova tra poco.',
};
