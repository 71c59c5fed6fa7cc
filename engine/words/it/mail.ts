export default {
  'Project: {project}': 'Progetto: {project}',
  'And {more} more.': 'E altri {more}.',
  'There is no such feed, or you may not see it.': 'Il feed non esiste, o non puoi vederlo.',
  'Your mail': 'La tua mail',
  'Espalier didn’t take your mail, and has stored nothing of it in a task.':
    'Espalier non ha accettato la tua mail, e non ne ha memorizzato nulla in un’attività.',
  'No task that you may see has the code, id or name “{ref}”.':
    'Nessuna attività che puoi vedere ha il codice, l’id o il nome «{ref}».',
  '#{id}# is {code} “{name}” in “{project}”': '#{id}# è {code} «{name}» in «{project}»',
  '#{id}# is {code} “{name}”': '#{id}# è {code} «{name}»',
  'There are more.': 'Ce ne sono altre.',
  '“{ref}” is ambiguous: several tasks have that code or name. Use one of these ids.':
    '«{ref}» è ambiguo: più attività hanno quel codice o nome. Usa uno di questi id.',
  'It became a to-do.': 'È diventata una cosa da fare.',
  'It became issue #{number}.': 'È diventata la segnalazione #{number}.',
  'It became issue #{number}, from outside.':
    'È diventata la segnalazione #{number}, dall’esterno.',
  'It became a comment on a to-do.': 'È diventata un commento a una cosa da fare.',
  'It became a comment on issue #{number}.': 'È diventata un commento alla segnalazione #{number}.',
  'It became a comment on issue #{number}, from outside.':
    'È diventata un commento alla segnalazione #{number}, dall’esterno.',
  'There is no such received mail, or you may not see it.':
    'La mail ricevuta non esiste, o non puoi vederla.',
  'This mail has been taken, or is no longer on the server.':
    'Questa mail è già stata accettata, o non è più sul server.',
  'Received mail retried': 'Mail ricevuta ritentata',
  'Received mail': 'Mail ricevuta',
  'A mail with no sender': 'Una mail senza mittente',
  'The stored password was set for another server or account, or under another ESPALIER_SECRET_KEY. Enter it again.':
    'La password memorizzata è stata impostata per un altro server o account, o con un’altra ESPALIER_SECRET_KEY. Inseriscila di nuovo.',
  'Give the account’s password.': 'Inserisci la password dell’account.',
  'Mailbox changed': 'Casella modificata',
  Mailbox: 'Casella di posta',
  'Mailbox removed': 'Casella rimossa',
  'Another poll is reading the mailbox': 'Un altro controllo sta leggendo la casella',
  'It was given up after {attempts} attempts: {why}':
    'Abbandonata dopo {attempts} tentativi: {why}',
  'Espalier stopped while reading it.': 'Espalier si è fermato mentre la leggeva.',
  '{waiting} left for the next poll': '{waiting} rimaste per il prossimo controllo',
  'New mail: {counts}': 'Nuove mail: {counts}',
  'No new mail': 'Nessuna nuova mail',
  '{text}. A mail couldn’t be handled: {trouble}':
    '{text}. Non è stato possibile gestire una mail: {trouble}',
  'The mailbox is turned off': 'La casella è disattivata',
  'No mailbox is set': 'Non è impostata alcuna casella',
  'Save the mailbox’s settings first.': 'Prima salva le impostazioni della casella.',
  'The mail has no attachment, and no text but a quotation or a signature.':
    'La mail non ha allegati, né testo a parte una citazione o una firma.',
  'It joined its thread in the diary': 'Si è unita alla sua discussione nel diario',
  'It became a post in the diary': 'È diventata un post nel diario',
  'It is a bounce or a receipt.': 'È un avviso di mancata consegna o una ricevuta.',
  'It is an automatic reply.': 'È una risposta automatica.',
  'It comes from a mailing list, or is bulk mail.':
    'Viene da una mailing list, o è un invio di massa.',
  'A program sent it.': 'L’ha inviata un programma.',
  'The mail can’t be read: {message}.': 'Impossibile leggere la mail: {message}.',
  'The mail has more than {attachmentsPerMail} attachments.':
    'La mail ha più di {attachmentsPerMail} allegati.',
  '{detail} Send them in several mails.': '{detail} Inviali in più mail.',
  '*The whole text is attached as message.txt.*':
    '*Il testo completo è allegato come message.txt.*',
  'More than {words} in an hour.': 'Più di {words} in un’ora.',
  '{mailsPerSender} mails came from this address': '{mailsPerSender} mail da questo indirizzo',
  '{mailsPerHelpDesk} mails came to this help-desk address':
    '{mailsPerHelpDesk} mail a questo indirizzo di assistenza',
  'The mail is larger than the limit of {limit}.': 'La mail supera il limite di {limit}.',
  'An invitation, or an answer to one': 'Un invito, o la risposta a un invito',
  'The mail answers none that Espalier knows, and its subject doesn’t say what to do.':
    'La mail non risponde a nessuna che Espalier conosca, e il suo oggetto non dice cosa fare.',
  'Expected one line': 'Serve una sola riga',
  'Expected the mailbox’s address': 'Serve l’indirizzo della casella',
  'Expected a name such as mail.example.com': 'Serve un nome come mail.example.com',
  'Give the port apart from the name': 'Indica la porta separatamente dal nome',
  'Expected a certificate as PEM': 'Serve un certificato in formato PEM',
  'Give the account’s name': 'Inserisci il nome dell’account',
  'Give a folder, such as INBOX': 'Indica una cartella, come INBOX',
  'Expected a name such as mx.example.com': 'Serve un nome come mx.example.com',
  'Several people have this address.': 'Più persone hanno questo indirizzo.',
  'The person with this address is disabled.': 'La persona con questo indirizzo è disattivata.',
  'Nobody here has this address.': 'Qui nessuno ha questo indirizzo.',
  'It is Espalier’s own mail.': 'È una mail di Espalier stesso.',
  'It doesn’t have exactly one sender.': 'Non ha esattamente un mittente.',
  'It failed the receiving server’s DMARC check.':
    'Non ha superato il controllo DMARC del server di ricezione.',
  'The receiving server reports no DMARC pass.':
    'Il server di ricezione non segnala un DMARC superato.',
  'Its help-desk address is no longer in use.': 'Il suo indirizzo di assistenza non è più in uso.',
  'The folder “{folder}” can’t be opened: {error}':
    'Impossibile aprire la cartella «{folder}»: {error}',
  'The server doesn’t list the folder’s mail.': 'Il server non elenca le mail della cartella.',
  'It deletes no mail': 'Non elimina le mail',
  'It doesn’t answer': 'Non risponde',
  'It closed the connection': 'Ha chiuso la connessione',
  'It sent a line that is too long': 'Ha inviato una riga troppo lunga',
  'It doesn’t speak POP3': 'Non parla POP3',
  'The server offers no STARTTLS: {error}': 'Il server non offre STARTTLS: {error}',
  'The mailbox holds too much mail to list. Delete some.':
    'La casella contiene troppe mail per elencarle. Eliminane qualcuna.',
  'The server refuses the account or its password: {error}':
    'Il server rifiuta l’account o la sua password: {error}',
  'The server’s certificate isn’t trusted: {error}':
    'Il certificato del server non è fidato: {error}',
  'The server doesn’t begin with TLS on this port. Choose STARTTLS, or another port.':
    'Su questa porta il server non inizia con TLS. Scegli STARTTLS, o un’altra porta.',
  'The server can’t be used: {error}': 'Impossibile usare il server: {error}',
  'The newest mail has no Authentication-Results. Without them, a forged sender can’t be told from a true one.':
    'La mail più recente non ha Authentication-Results. Senza, non si può distinguere un mittente falso da uno vero.',
  'a server that gives no name': 'un server che non dà il suo nome',
  'The newest mail was checked by {by}': 'La mail più recente è stata controllata da {by}',
  '{checked}, not by “{authservId}”.': '{checked}, non da «{authservId}».',
  'Signed in. Mails in the mailbox: {number}. Not yet read by Espalier: {unread}.':
    'Accesso riuscito. Mail nella casella: {number}. Non ancora lette da Espalier: {unread}.',
  'The password and all mail travel unencrypted.':
    'La password e tutte le mail viaggiano in chiaro.',
  'Mail with attachments waits until ESPALIER_FILES_DIR is set.':
    'Le mail con allegati attendono finché non è impostato ESPALIER_FILES_DIR.',
  'To file an issue on a task, begin the subject with ISSUE #ref#, then give its title.':
    'Per aprire una segnalazione su un’attività, inizia l’oggetto con ISSUE #rif#, poi scrivi il titolo.',
  'The subject names no task between two # signs.\n{usage}':
    'L’oggetto non indica un’attività tra due segni #.\n\n{usage}',
  'To note a to-do for yourself, begin the subject with TO-DO, then give its title.':
    'Per annotare una cosa da fare per te, inizia l’oggetto con TO-DO, poi scrivi il titolo.',
  'To write in a task’s diary and attach documents, begin the subject with TASK #ref#, where ref is its code, id or name.':
    'Per scrivere nel diario di un’attività e allegare documenti, inizia l’oggetto con TASK #rif#, dove rif è il suo codice, id o nome.',
  'Its attachments became documents.': 'I suoi allegati sono diventati documenti.',
  'Its sender may not add documents, so its attachments are only in the diary.':
    'Il mittente non può aggiungere documenti, quindi gli allegati sono solo nel diario.',
  '(no longer)': '(non più)',
  '{person} pressed “{label}” on “{earlier}”:': '{person} ha premuto «{label}» in «{earlier}»:',
  'Complete it in Espalier, under My steps.': 'Completalo in Espalier, in I miei passi.',
  'A button opens a page on which you confirm it.':
    'Un pulsante apre una pagina in cui confermare.',
  'And {count} more': 'E altre {count}',
  'After a change by {actor}.': 'Dopo una modifica di {actor}.',
  'Your Espalier digest: {count} notification': 'Il tuo riepilogo di Espalier: {count} notifica',
  'Your Espalier digest: {count} notifications': 'Il tuo riepilogo di Espalier: {count} notifiche',
  'Other news': 'Altre novità',
  'And {rest} more from that change.': 'E altre {rest} dalla stessa modifica.',
  'To change what Espalier mails you, open its Inbox.':
    'Per cambiare ciò che Espalier ti invia, apri le sue Notifiche.',
  'Choose what is mailed': 'Scegli cosa ricevere via mail',
  Unsubscribe: 'Disiscriviti',
  'Queued {count} digest': '{count} riepilogo in coda',
  'Queued {count} digests': '{count} riepiloghi in coda',
  'None was due': 'Nessuno era previsto',
  'Set a mail server first.': 'Prima imposta un server di posta.',
  'There is no such mail, or you may not see it.': 'La mail non esiste, o non puoi vederla.',
  'Only mail that waits, has failed or was kept can be sent.':
    'Si possono inviare solo le mail in attesa, fallite o trattenute.',
  'Mail to {recipients}': 'Mail a {recipients}',
  'Mail retried': 'Mail ritentata',
  Mail: 'Mail',
  'All that waited or had failed ({count})': 'Tutte quelle in attesa o fallite ({count})',
  'completed by {by}': 'completato da {by}',
  '“{name}” is no longer open: it was {how}.': '«{name}» non è più aperto: è stato {how}.',
  '“{name}” is on hold, with its process.': '«{name}» è sospeso, insieme al suo processo.',
  'You have signed “{name}” already. It waits for others.':
    'Hai già firmato «{name}». Attende gli altri.',
  '“{name}” isn’t waiting for you. Somebody else has it.':
    '«{name}» non attende te. È in carico a qualcun altro.',
  'There is no such step, or you may not see it.': 'Il passo non esiste, o non puoi vederlo.',
  'You can send {most} invitations, minutes and reports in an hour. Try again later.':
    'Puoi inviare {most} tra inviti, verbali e rapporti in un’ora. Riprova più tardi.',
  'About a private event, which is not shown here':
    'Su un evento privato, che qui non viene mostrato',
  '“{address}” is no mail address.': '«{address}» non è un indirizzo mail.',
  'Espalier couldn’t write the mail.': 'Espalier non è riuscito a scrivere la mail.',
  'A message, which is not shown here': 'Un messaggio, che qui non viene mostrato',
  'No mail server is set.': 'Non è impostato alcun server di posta.',
  'An earlier attempt is still sending it.': 'Un tentativo precedente la sta ancora inviando.',
  'Expected a name such as smtp.example.com, with no scheme or port':
    'Serve un nome come smtp.example.com, senza schema né porta',
  'Expected an address, or Name <address>': 'Serve un indirizzo, o Nome <indirizzo>',
  'Give the mail server’s name.': 'Inserisci il nome del server di posta.',
  'Give a sender.': 'Inserisci un mittente.',
  'SMTP_URL sets the mail server. Change it there.':
    'Il server di posta è impostato da SMTP_URL. Modificalo lì.',
  'Mail settings changed': 'Impostazioni di posta modificate',
  'Mail settings': 'Impostazioni di posta',
  'Mail out': 'Posta in uscita',
  'Say where the test should go: you have no address.':
    'Indica dove inviare la prova: non hai un indirizzo.',
  '{actor} is trying Espalier’s mail settings, and they work.':
    '{actor} sta provando le impostazioni di posta di Espalier, e funzionano.',
  'A test from Espalier': 'Una prova da Espalier',
  'The mail server took a mail for {address}.':
    'Il server di posta ha accettato una mail per {address}.',
  'The stored password was set for another server or login, or under another ESPALIER_SECRET_KEY. Enter it again in the mail settings.':
    'La password memorizzata è stata impostata per un altro server o nome utente, o con un’altra ESPALIER_SECRET_KEY. Inseriscila di nuovo nelle impostazioni di posta.',
  'The mail server didn’t take the mail: {reason}':
    'Il server di posta non ha accettato la mail: {reason}',
  'The mail went out, but not to {refused}, whom the server refused.':
    'La mail è partita, ma non per {refused}, che il server ha rifiutato.',
  'This link is incomplete or too old. Sign in to choose what is mailed to you.':
    'Questo link è incompleto o troppo vecchio. Accedi per scegliere cosa ricevere via mail.',
  'No subscription brought this mail. Turn all mail off instead.':
    'Questa mail non viene da un’iscrizione. Disattiva piuttosto tutte le mail.',
  'There is no such webhook, or you may not see it.': 'Il webhook non esiste, o non puoi vederlo.',
  'You have {number} webhooks. Remove one first.': 'Hai {number} webhook. Prima rimuovine uno.',
  'Webhook added': 'Webhook aggiunto',
  Webhook: 'Webhook',
  'Webhook removed': 'Webhook rimosso',
  'That is enough tests for a minute.': 'Per un minuto le prove bastano.',
  'No answer so far.': 'Finora nessuna risposta.',
  'Turn the webhook on first.': 'Prima attiva il webhook.',
  'Only a notification that wasn’t delivered can be sent again.':
    'Si può inviare di nuovo solo una notifica non consegnata.',
  'You could no longer see it.': 'Non potevi più vederla.',
  'Its secret was made under another ESPALIER_SECRET_KEY. Make a new secret.':
    'Il suo segreto è stato creato con un’altra ESPALIER_SECRET_KEY. Creane uno nuovo.',
  '{result} The webhook was turned off.': '{result} Il webhook è stato disattivato.',
  'The webhook was turned off.': 'Il webhook è stato disattivato.',
  'Espalier failed. Its log has the cause.': 'Errore di Espalier. La causa è nel suo log.',
  'Something you can no longer see': 'Qualcosa che non puoi più vedere',
  Test: 'Prova',
  'Expected an address such as https://example.com/hook, with no password':
    'Serve un indirizzo come https://example.com/hook, senza password',
  'Webhooks need an administrator to give Espalier an ESPALIER_SECRET_KEY.':
    'Per i webhook, un amministratore deve dare a Espalier una ESPALIER_SECRET_KEY.',
};
