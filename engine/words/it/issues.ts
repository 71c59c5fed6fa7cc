export default {
  'There is no such attachment, or you may not see it.':
    'L’allegato non esiste, o non puoi vederlo.',
  'There is no such post in this diary, or you may not see it.':
    'Il post non esiste in questo diario, o non puoi vederlo.',
  'There is no such post, or you may not see it.': 'Il post non esiste, o non puoi vederlo.',
  'Only its writer may change a post.': 'Un post può modificarlo solo chi l’ha scritto.',
  'Write something': 'Scrivi qualcosa',
  '{holder} has locked this document. Ask them, or a manager, to unlock it.':
    '{holder} ha bloccato questo documento. Chiedi a questa persona, o a un responsabile, di sbloccarlo.',
  'Somebody has saved version {version} meanwhile. Look at it, then save again.':
    'Nel frattempo qualcuno ha salvato la versione {version}. Guardala, poi salva di nuovo.',
  'a text': 'un testo',
  'a url': 'un URL',
  'an uploaded file': 'un file caricato',
  'A version of this document is {takes}, and nothing else.':
    'Una versione di questo documento è {takes}, e nient’altro.',
  'As version {restore}': 'Come la versione {restore}',
  'Only who locked this document, or a manager, may unlock it.':
    'Può sbloccare questo documento solo chi l’ha bloccato, o un responsabile.',
  'Only who added this document, or a manager, may delete it.':
    'Può eliminare questo documento solo chi l’ha aggiunto, o un responsabile.',
  'A zip takes up to {most} documents. Download them in parts.':
    'Uno zip contiene fino a {most} documenti. Scaricali in più parti.',
  'By mail': 'Via mail',
  'There is no such document, or you may not see it.':
    'Il documento non esiste, o non puoi vederlo.',
  'There is no such open step, or you may not see it.':
    'Il passo aperto non esiste, o non puoi vederlo.',
  'Give one of taskId, stepId, resourceId and issueId.':
    'Indica uno tra taskId, stepId, resourceId e issueId.',
  'You may read these documents, but not add or change any.':
    'Puoi leggere questi documenti, ma non aggiungerne né modificarne.',
  'Expected an address that begins with https:// or http://':
    'Serve un indirizzo che inizi con https:// o http://',
  'Give a text or a url': 'Indica un testo o un URL',
  'A document takes {versionsPerDocument} versions. Go on in a new one.':
    'Un documento può avere {versionsPerDocument} versioni. Prosegui in uno nuovo.',
  'There are {most} documents here already. Delete some first.':
    'Qui ci sono già {most} documenti. Prima eliminane qualcuno.',
  'An issue goes to a person, and “{other}” is none.':
    'Una segnalazione va a una persona, e «{other}» non lo è.',
  '{person} isn’t assigned to “{task}”. Assign them first, or go on without.':
    '{person} non ha un’assegnazione su «{task}». Creala prima, o prosegui senza.',
  'An issue takes {attachmentsPerIssue} attachments. Remove one first.':
    'Una segnalazione può avere {attachmentsPerIssue} allegati. Prima rimuovine uno.',
  'The last day comes before the first.': 'L’ultimo giorno viene prima del primo.',
  'A burn-down covers up to {most} days. Choose fewer.':
    'Un burn-down copre fino a {most} giorni. Scegline meno.',
  'Issue deleted': 'Segnalazione eliminata',
  Issue: 'Segnalazione',
  'There is no such comment, or you may not see it.': 'Il commento non esiste, o non puoi vederlo.',
  'Only its writer may change a comment.': 'Un commento può modificarlo solo chi l’ha scritto.',
  'A copy takes up to {most} issues. Copy it in parts.':
    'Una copia comprende fino a {most} segnalazioni. Copia in più parti.',
  'A to-do is yours alone. Move it to a task to involve somebody else.':
    'Una cosa da fare è solo tua. Spostala in un’attività per coinvolgere qualcun altro.',
  'You may file an issue here, but not choose its status, people or estimate. Leave those out.':
    'Qui puoi aprire una segnalazione, ma non sceglierne stato, persone o stima. Omettili.',
  'another task': 'un’altra attività',
  'Due day': 'Scadenza',
  'Time remaining': 'Tempo rimanente',
  'Day added': 'Data di apertura',
  'Day closed': 'Data di chiusura',
  'log time on': 'registrare ore su',
  '{person} isn’t assigned to the task, so can’t {loss} their issues.':
    '{person} non ha un’assegnazione sull’attività, quindi non può {loss} le sue segnalazioni.',
  'The file has {number} faults in all.': 'In tutto il file ha {number} errori.',
  '{faults}{more} Nothing was imported.': '{faults}{more} Non è stato importato nulla.',
  '{what} takes up to {most} characters. Shorten it.':
    '{what} può avere fino a {most} caratteri. Accorcia il testo.',
  'The file has only {number} columns to map.': 'Il file ha solo {number} colonne da abbinare.',
  'An effort is at most {effortHours} hours.': 'Un impegno è al massimo di {effortHours} ore.',
  'A tag': 'Un tag',
  'An issue takes up to {tagsPerTask} tags.':
    'Una segnalazione può avere fino a {tagsPerTask} tag.',
  'The title is missing.': 'Manca il titolo.',
  'A title': 'Un titolo',
  'A description': 'Una descrizione',
  'These columns are left out: {leftOut}.': 'Queste colonne sono omesse: {leftOut}.',
  'These are no types here, and become tags: {otherTypes}.':
    'Questi non sono tipi qui, e diventano tag: {otherTypes}.',
  'These fit no one person here, and are left out: {strangers}.':
    'Questi non corrispondono a una sola persona qui, e sono omessi: {strangers}.',
  'No column gives the titles: row {headerRow} has {headers}. Call one Title, Summary or Subject, or map the columns.':
    'Nessuna colonna dà i titoli: la riga {headerRow} contiene {headers}. Chiamane una Titolo o Oggetto, oppure abbina le colonne.',
  'The file has a header, but no issues.': 'Il file ha un’intestazione, ma nessuna segnalazione.',
  'Expected some of {options}. Only tags may come twice':
    'Servono alcuni tra {options}. Solo tags può comparire due volte',
  'There is no {what} “{replacement}”. Choose one for it: {offered}.':
    'Valore sconosciuto ({what}): «{replacement}». Scegline uno al suo posto: {offered}.',
  'An issue takes {most} documents. Delete some first.':
    'Una segnalazione può avere {most} documenti. Prima eliminane qualcuno.',
  'An issue can’t be merged into itself.': 'Una segnalazione non si può unire a se stessa.',
  '#{number} has been merged already. Leave it out.': '#{number} è già stata unita. Escludila.',
  'An issue can’t be merged into a to-do. Keep the issue.':
    'Una segnalazione non si può unire a una cosa da fare. Mantieni la segnalazione.',
  'A to-do has no task. Choose the one under which it goes.':
    'Una cosa da fare non ha un’attività. Scegli quella sotto cui va.',
  '#{number} is closed. Reopen it first.': '#{number} è chiusa. Prima riaprila.',
  'Promoted from issue #{number}': 'Promossa dalla segnalazione #{number}',
  'There is no such issue, or you may not see it.':
    'La segnalazione non esiste, o non puoi vederla.',
  'There is no such task, or you may not see it.': 'L’attività non esiste, o non puoi vederla.',
  'Give beforeId or afterId, not both': 'Indica beforeId o afterId, non entrambi',
  Blocker: 'Bloccante',
  Critical: 'Critica',
  High: 'Alta',
  Normal: 'Normale',
  Low: 'Bassa',
  'There is no such status. It may have been removed.':
    'Lo stato non esiste. Potrebbe essere stato rimosso.',
  'There must be at least one open and one closed status.':
    'Devono esserci almeno uno stato aperto e uno chiuso.',
  'There is no such status, or you may not see it.': 'Lo stato non esiste, o non puoi vederlo.',
  'There is a status called “{status}” already.': 'Esiste già uno stato chiamato «{status}».',
  'There can be {issueStatuses} statuses. Remove one first.':
    'Gli stati possono essere al massimo {issueStatuses}. Prima rimuovine uno.',
  'Choose another status for its issues.': 'Scegli un altro stato per le sue segnalazioni.',
  'Issues are “{was}”. Choose the status that they get.':
    'Ci sono segnalazioni nello stato «{was}». Scegli quello che devono ricevere.',
  'Issue status removed': 'Stato di segnalazione rimosso',
  'Issue status': 'Stato di segnalazione',
  'This issue is on a task already. Log the work there.':
    'Questa segnalazione è già su un’attività. Registra lì il lavoro.',
  'There is no such type of issue. It may have been removed.':
    'Il tipo di segnalazione non esiste. Potrebbe essere stato rimosso.',
  'There is no such type, or you may not see it.': 'Il tipo non esiste, o non puoi vederlo.',
  'There is a type called “{name}” already.': 'Esiste già un tipo chiamato «{name}».',
  'Issue type removed': 'Tipo di segnalazione rimosso',
  'Issue type': 'Tipo di segnalazione',
  'Issues have this type, perhaps in the trash. Rename it instead.':
    'Ci sono segnalazioni di questo tipo, forse nel cestino. Rinominalo piuttosto.',
  'There is no such counter, or you may not see it.':
    'Il contatore non esiste, o non puoi vederlo.',
  'A counter has that name already. Choose another.':
    'Un contatore ha già questo nome. Scegline un altro.',
  'There can be {protocols} counters. Remove an unused one.':
    'I contatori possono essere al massimo {protocols}. Rimuovine uno non usato.',
  'This counter has handed out numbers, so it stays.':
    'Questo contatore ha già dato dei numeri, quindi resta.',
  'Another number has that id. Choose another.': 'Un altro numero ha quell’id. Scegline un altro.',
  'The storage’s folder isn’t on the server. An administrator can check its settings.':
    'La cartella dell’archivio non è sul server. Un amministratore può controllarne le impostazioni.',
  'A storage may neither hold Espalier’s own data nor lie within it.':
    'Un archivio non può contenere i dati di Espalier, né trovarsi al loro interno.',
  'The storage’s password was kept under another ESPALIER_SECRET_KEY. Enter it again.':
    'La password dell’archivio è stata conservata con un’altra ESPALIER_SECRET_KEY. Inseriscila di nuovo.',
  'Give a name.': 'Inserisci un nome.',
  '“{path}” is there already.': '«{path}» c’è già.',
  'There is no such file or folder, or you may not see it.':
    'Il file o la cartella non esiste, o non puoi vederli.',
  'A file or folder of that name is there already.':
    'Esiste già un file o una cartella con questo nome.',
  'That path is too long.': 'Quel percorso è troppo lungo.',
  'The storage can’t be read or written ({code}). Tell an administrator.':
    'Impossibile leggere o scrivere l’archivio ({code}). Avvisa un amministratore.',
  'There is no such linked folder, or you may not see it.':
    'La cartella collegata non esiste, o non puoi vederla.',
  Folder: 'Cartella',
  'Storage linked': 'Archivio collegato',
  Storage: 'Archivio',
  'This storage is read-only.': 'Questo archivio è di sola lettura.',
  '“{path}” is no path inside the folder. Use up to {mostDepth} names parted by /, without “..” or \\.':
    '«{path}» non è un percorso interno alla cartella. Usa fino a {mostDepth} nomi separati da /, senza «..» né \\.',
  'There is no such storage, or you may not see it.': 'L’archivio non esiste, o non puoi vederlo.',
  'Give the folder’s full path, such as /srv/projects.':
    'Indica il percorso completo della cartella, come /srv/projects.',
  'Give an address that begins with https://, http://, svn:// or file://.':
    'Indica un indirizzo che inizi con https://, http://, svn:// o file://.',
  'Give the login and password in their own fields.':
    'Inserisci nome utente e password nei rispettivi campi.',
  'A Subversion repository is read-only.': 'Un repository Subversion è di sola lettura.',
  'There is no such folder.': 'La cartella non esiste.',
  '{why} Nothing was saved.': '{why} Non è stato salvato nulla.',
  'There is a storage called “{given}” already.': 'Esiste già un archivio chiamato «{given}».',
  'Storage changed': 'Archivio modificato',
  'Storage added': 'Archivio aggiunto',
  'Storage removed': 'Archivio rimosso',
  'Say where it is': 'Indica dove si trova',
  'refuses the login': 'rifiuta il nome utente',
  'can’t be reached': 'non è raggiungibile',
  'The repository {why}. An administrator can check its settings.':
    'Il repository {why}. Un amministratore può controllarne le impostazioni.',
  'The command svn isn’t installed on Espalier’s server.':
    'Il comando svn non è installato sul server di Espalier.',
  'Nothing was unpacked: {why}.': 'Non è stato estratto nulla: {why}.',
  'the zip has a password': 'lo zip ha una password',
  '“{name}” is a symbolic link': '«{name}» è un collegamento simbolico',
  '“{name}” is no path inside the folder': '«{name}» non è un percorso interno alla cartella',
  'the zip holds more than {storageEntries} files and folders':
    'lo zip contiene più di {storageEntries} tra file e cartelle',
  'its contents are larger than {unpackedBytes}': 'il suo contenuto supera {unpackedBytes}',
  '“{name}” is in the zip twice': '«{name}» è nello zip due volte',
  'the file is no zip, or it is damaged': 'il file non è uno zip, o è danneggiato',
  '{own} unpacked': '{own} estratto',
  'A board holds {most} notes. Remove some, or start another.':
    'Una lavagna contiene {most} note. Rimuovine qualcuna, o iniziane un’altra.',
  'There is no such note, or you may not see it.': 'La nota non esiste, o non puoi vederla.',
  'Somebody has changed this note meanwhile, to “{text}”.':
    'Nel frattempo qualcuno ha cambiato questa nota in «{text}».',
  'There is no such board, or you may not see it.': 'La lavagna non esiste, o non puoi vederla.',
  'Only the board’s owner may change or remove it.':
    'Solo il proprietario della lavagna può modificarla o rimuoverla.',
  '{actor} shared the board “{name}” with you': '{actor} ha condiviso con te la lavagna «{name}»',
  'There is no such conversation, or you may not see it.':
    'La conversazione non esiste, o non puoi vederla.',
  'There is no such news, or you may not see it.': 'La notizia non esiste, o non puoi vederla.',
  'Its last day has gone by, so nobody would see it.':
    'Il suo ultimo giorno è passato, quindi nessuno la vedrebbe.',
  'Choose somebody to send it to': 'Scegli a chi inviarlo',
  'You can send {messagesPerPerson} messages and sticky notes in an hour. Send this one later.':
    'Puoi inviare {messagesPerPerson} tra messaggi e promemoria in un’ora. Invia questo più tardi.',
  '{leftOut} can’t': '{leftOut} non può',
  'None of them can': 'Nessuno di loro può',
  '{who} sign in to read it. Choose somebody else.':
    '{who} accedere per leggerlo. Scegli qualcun altro.',
  '{actor} left you a sticky note': '{actor} ti ha lasciato un promemoria',
  'There is no such sticky note, or you may not see it.':
    'Il promemoria non esiste, o non puoi vederlo.',
};
