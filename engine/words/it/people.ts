export default {
  '“{name}” can’t be part of itself, nor of anything that is in it. Choose another place.':
    '«{name}» non può far parte di sé, né di qualcosa che contiene. Scegli un altro posto.',
  '“{name}” has members, so it can’t be a person. Move them first.':
    '«{name}» ha dei membri, quindi non può essere una persona. Prima spostali.',
  'Companies and departments nest at most {departmentDepth} levels deep. Choose a place higher up.':
    'Aziende e reparti si annidano al massimo per {departmentDepth} livelli. Scegli un posto più in alto.',
  '{unit} is a person. Choose a company or a department.':
    '{unit} è una persona. Scegli un’azienda o un reparto.',
  'A workgroup has at most {workgroupPeople} people. Choose a part of this one.':
    'Un gruppo di lavoro ha al massimo {workgroupPeople} persone. Scegline una parte.',
  'No company or department has the id {id}.': 'Nessuna azienda o reparto ha l’id {id}.',
  '{parent} is a person. Choose a company or a department.':
    '{parent} è una persona. Scegli un’azienda o un reparto.',
  'Only those who manage “{parent}” may add to it. Ask an administrator.':
    'Solo chi gestisce «{parent}» può aggiungervi qualcuno. Chiedi a un amministratore.',
  'Somebody whom you don’t manage has that mail address. Choose another, or ask an administrator.':
    'Quell’indirizzo mail è di qualcuno che non gestisci. Scegline un altro, o chiedi a un amministratore.',
  'Somebody has the login “{login}” already. Choose another.':
    'Qualcuno ha già il nome utente «{login}». Scegline un altro.',
  'A password needs a login to go with it.': 'Una password richiede un nome utente.',
  'A {kind} can’t have a login. Add its people instead.':
    'Solo una persona può avere un nome utente, non un’unità di tipo {kind}. Aggiungi piuttosto le sue persone.',
  'Nobody can be their own manager, nor report to somebody who reports to them. Choose another manager.':
    'Nessuno può essere il proprio responsabile, né dipendere da un proprio sottoposto. Scegli un altro responsabile.',
  'A photo must be a PNG, JPEG or WebP file.': 'Una foto deve essere un file PNG, JPEG o WebP.',
  Photo: 'Foto',
  'There is no such photo, or you may not see it.': 'La foto non esiste, o non puoi vederla.',
  'There is no person with the id {unknown}.': 'Non esiste una persona con l’id {unknown}.',
  '{name} is disabled. Choose somebody else.':
    'L’account di {name} è disattivato. Scegli qualcun altro.',
  'people to manage': 'persone di cui è responsabile',
  'comments on issues': 'commenti a segnalazioni',
  'diary posts': 'post nei diari',
  'completed steps': 'passi completati',
  'delegated steps': 'passi delegati',
  'absences to cover': 'assenze da coprire',
  'published versions': 'versioni pubblicate',
  'events with attendees': 'eventi con partecipanti',
  'sent messages': 'messaggi inviati',
  'scheduled jobs': 'operazioni pianificate',
  'protocol numbers': 'numeri di protocollo',
  'mentions in custom fields': 'menzioni nei campi personalizzati',
  'entries in the history': 'voci nello storico',
  '“{person}” has {what}, and so can’t be removed. Hide or disable them instead, which keeps their data.':
    '«{person}» ha {what}, quindi non si può rimuovere. Usa piuttosto Nascondi o Disattiva, che ne conservano i dati.',
  'Use at least 8 characters': 'Usa almeno 8 caratteri',
  'Expected a phone number, on one line': 'Serve un numero di telefono, su una sola riga',
  'Expected a web address, such as https://example.com':
    'Serve un indirizzo web, come https://example.com',
  'Use up to 100 letters, digits and . _ @ + -': 'Usa fino a 100 tra lettere, cifre e . _ @ + -',
  'Give from 0.25 to 24 hours': 'Inserisci da 0,25 a 24 ore',
  'Keep at most {contactsPerPerson} contact records':
    'Tieni al massimo {contactsPerPerson} recapiti',
  'This account may not sign in. Ask an administrator.':
    'Questo account non può accedere. Chiedi a un amministratore.',
  'Your present password is wrong.': 'La tua password attuale è sbagliata.',
  'This account is disabled. Ask an administrator.':
    'Questo account è disattivato. Chiedi a un amministratore.',
  'There is no such token, or you may not see it.': 'Il token non esiste, o non puoi vederlo.',
  '{browser} on {system}': '{browser} su {system}',
  'There is no such device, or you may not see it.':
    'Il dispositivo non esiste, o non puoi vederlo.',
  'Set up the directory under Settings, Signing in first.':
    'Prima configura la directory in Impostazioni, Accesso.',
  'Fill in the server and the base first.': 'Prima inserisci il server e la base.',
  'The directory answers, but no entry under the base fits the filter and has {loginAttribute}.':
    'La directory risponde, ma nessuna voce sotto la base corrisponde al filtro e ha {loginAttribute}.',
  '{dn} has no {idAttribute}. Choose another id attribute.':
    '{dn} non ha {idAttribute}. Scegli un altro attributo per l’id.',
  'People found: more than {most}.': 'Persone trovate: più di {most}.',
  'People found: {number}.': 'Persone trovate: {number}.',
  'The first has the login “{login}”, the name “{first}” and the address “{email}”.':
    'La prima ha il nome utente «{login}», il nome «{first}» e l’indirizzo «{email}».',
  'Passwords will travel unencrypted. Use ldaps:// or StartTLS.':
    'Le password viaggeranno in chiaro. Usa ldaps:// o StartTLS.',
  'The directory has no such login.': 'La directory non ha questo nome utente.',
  'Several entries have this login.': 'Più voci hanno questo nome utente.',
  'The entry lacks the id attribute.': 'Alla voce manca l’attributo dell’id.',
  'Person imported': 'Persona importata',
  'The directory has more than {directoryEntries} people. Narrow its filter.':
    'La directory ha più di {directoryEntries} persone. Restringi il suo filtro.',
  'The scheduler': 'Il pianificatore',
  'Added: {created}. Known already: {updated}. Skipped: {number}.':
    'Aggiunte: {created}. Già note: {updated}. Saltate: {number}.',
  'The directory can’t be asked. Try again, or tell an administrator.':
    'Impossibile interrogare la directory. Riprova, o avvisa un amministratore.',
  'The directory refuses the reading account or its password.':
    'La directory rifiuta l’account di lettura o la sua password.',
  'The directory has no such base, or the reading account may not see it.':
    'La directory non ha questa base, o l’account di lettura non può vederla.',
  'The directory can’t be used: {message}': 'Impossibile usare la directory: {message}',
  'The TLS handshake timed out': 'L’handshake TLS è scaduto',
  'The reading account needs a password.': 'All’account di lettura serve una password.',
  'the entry has no {idAttribute}': 'la voce non ha {idAttribute}',
  'Single sign-on is not turned on.': 'Il single sign-on non è attivo.',
  'The sign-on provider can’t be reached. Try again, or tell an administrator.':
    'Il provider di accesso non è raggiungibile. Riprova, o avvisa un amministratore.',
  'it sent no ID token': 'non ha inviato un token ID',
  'Your address isn’t enough to find your account. Sign in with your password, and connect the accounts under My account.':
    'Il tuo indirizzo non basta per trovare il tuo account. Accedi con la password e collega gli account in Il mio account.',
  'This sign-in began too long ago, or elsewhere. Start it again at {value}':
    'Questo accesso è iniziato troppo tempo fa, o altrove. Ricomincia da {value}',
  'The sign-on provider didn’t sign you in: {error}.':
    'Il provider di accesso non ti ha fatto accedere: {error}.',
  'it answered with the status {status}': 'ha risposto con lo stato {status}',
  'Fill in the issuer and the client ID first.': 'Prima inserisci l’emittente e l’ID del client.',
  'No OpenID provider was found at this issuer: {error}.':
    'Presso questo emittente non è stato trovato un provider OpenID: {error}.',
  'it took a made-up code': 'ha accettato un codice inventato',
  'The provider answers, but not as expected ({reason}). Check the client ID and secret.':
    'Il provider risponde, ma non come previsto ({reason}). Controlla l’ID e il segreto del client.',
  'The provider at {issuer} answers.': 'Il provider presso {issuer} risponde.',
  'It didn’t object to the client ID or the secret.':
    'Non ha obiettato né sull’ID del client né sul segreto.',
  'with {minKinds} of: lower case, capitals, digits, other signs':
    'con {minKinds} tra: minuscole, maiuscole, cifre, altri segni',
  'At least {minLength} characters{kinds}. No part of the name or login.':
    'Almeno {minLength} caratteri{kinds}. Nessuna parte del nome o del nome utente.',
  'At least {minLength} characters{kinds}.': 'Almeno {minLength} caratteri{kinds}.',
  'Use a password of at least {minLength} characters.':
    'Usa una password di almeno {minLength} caratteri.',
  'Use {minKinds} of these in the password: lower case, capitals, digits, other signs.':
    'Usa nella password {minKinds} tra questi: minuscole, maiuscole, cifre, altri segni.',
  'Leave “{word}” out of the password: it is part of the name or login.':
    'Togli «{word}» dalla password: fa parte del nome o del nome utente.',
  'No trusted proxy names you. Sign in another way.':
    'Nessun proxy fidato ti identifica. Accedi in un altro modo.',
  'This request came from {peer}': 'Questa richiesta viene da {peer}',
  '{from}, which is not listed.': '{from}, che non è in elenco.',
  '{from}, but has no header {loginHeader}.': '{from}, ma non ha l’intestazione {loginHeader}.',
  '{loginHeader} holds “{login}”, which can’t be a login.':
    '{loginHeader} contiene «{login}», che non può essere un nome utente.',
  '{from}, which is listed.': '{from}, che è in elenco.',
  '{loginHeader} names “{login}”.': '{loginHeader} indica «{login}».',
  'Set ESPALIER_PUBLIC_URL to the address at which people open Espalier.':
    'Imposta ESPALIER_PUBLIC_URL con l’indirizzo a cui si apre Espalier.',
  'Command line': 'Riga di comando',
  'Password reset': 'Password reimpostata',
  Password: 'Password',
  'Choose a new password for Espalier': 'Scegli una nuova password per Espalier',
  'Somebody asked for a new password for the login {login}. This link works once, for {reset} minutes:':
    'Qualcuno ha chiesto una nuova password per il nome utente {login}. Questo link funziona una sola volta, per {reset} minuti:',
  'If that wasn’t you, do nothing. Your password stays as it is.':
    'Se la richiesta non è tua, non fare nulla. La tua password resta com’è.',
  'This Espalier can’t mail links. Ask an administrator for a new password.':
    'Questo Espalier non può inviare link via mail. Chiedi una nuova password a un amministratore.',
  'This link has been used, or is too old. Ask for a new one.':
    'Questo link è già stato usato, o è troppo vecchio. Chiedine uno nuovo.',
  'Set a mail server under Settings, or SMTP_URL, so that links can be mailed.':
    'Imposta un server di posta in Impostazioni, o SMTP_URL, per poter inviare i link.',
  'Give yourself a mail address under People first.': 'Prima datti un indirizzo mail in Persone.',
  'Links for forgotten passwords will lead to {value}':
    'I link per le password dimenticate porteranno a {value}',
  'The mail server took a mail for {email}.':
    'Il server di posta ha accettato una mail per {email}.',
  'Expected an attribute’s name': 'Serve il nome di un attributo',
  'Fill this in first': 'Prima compila questo campo',
  'single sign-on': 'single sign-on',
  'Expected an https:// address': 'Serve un indirizzo https://',
  'Include openid': 'Includi openid',
  'Expected ldaps://host or ldap://host, with a port if needed':
    'Serve ldaps://host o ldap://host, con una porta se occorre',
  'Expected a filter such as (objectClass=person)': 'Serve un filtro come (objectClass=person)',
  'An ldaps:// connection has TLS already': 'Una connessione ldaps:// ha già TLS',
  'Expected a header’s name': 'Serve il nome di un’intestazione',
  'Expected an address or a range such as 10.0.0.0/24, but not everybody':
    'Serve un indirizzo o un intervallo come 10.0.0.0/24, ma non tutti',
  'That code is wrong, or has been used. Try the app’s next one.':
    'Il codice è sbagliato, o è già stato usato. Prova il prossimo dell’app.',
  'App codes can’t be checked, because ESPALIER_SECRET_KEY has changed. Use a recovery code.':
    'I codici dell’app non si possono verificare, perché ESPALIER_SECRET_KEY è cambiata. Usa un codice di recupero.',
  'You have a second factor. Turn it off to set up another.':
    'Hai già un secondo fattore. Disattivalo per configurarne un altro.',
  'Set up a second factor first.': 'Prima configura un secondo fattore.',
  'No set-up is under way. Start it again.': 'Non c’è una configurazione in corso. Ricomincia.',
  'Choose a password other than the present one.': 'Scegli una password diversa da quella attuale.',
  Passwords: 'Password',
  'OpenID Connect': 'OpenID Connect',
  Directory: 'Directory',
  'Trusted proxy': 'Proxy fidato',
  'Switched on': 'Attivo',
  'Least length': 'Lunghezza minima',
  'Least kinds of character': 'Minimo di tipi di carattere',
  'Days until expiry': 'Giorni alla scadenza',
  'Client authentication': 'Autenticazione del client',
  Server: 'Server',
  'CA certificate': 'Certificato della CA',
  'Bind DN': 'DN di bind',
  'Base DN': 'DN di base',
  'Falls back to local passwords': 'Ripiega sulle password locali',
  'Text with the SHA-256 {value}…': 'Testo con SHA-256 {value}…',
  'This needs a secret to be kept, so every Espalier process must have the same ESPALIER_SECRET_KEY.':
    'Occorre conservare un segreto, quindi ogni processo di Espalier deve avere la stessa ESPALIER_SECRET_KEY.',
  'The stored secret was set for another server or account, or under another ESPALIER_SECRET_KEY. Enter it again in the settings.':
    'Il segreto memorizzato è stato impostato per un altro server o account, o con un’altra ESPALIER_SECRET_KEY. Inseriscilo di nuovo nelle impostazioni.',
  'Sign in settings changed': 'Impostazioni di accesso modificate',
  'Sign in settings': 'Impostazioni di accesso',
  'The login or the password is wrong.': 'Il nome utente o la password sono sbagliati.',
  'Your password has expired. Choose a new one.': 'La tua password è scaduta. Scegline una nuova.',
  'Enter the code from your authenticator app, or a recovery code.':
    'Inserisci il codice della tua app di autenticazione, o un codice di recupero.',
  'Your password is the directory’s. Change it there.':
    'La tua password è quella della directory. Cambiala lì.',
  'Second factor removed': 'Secondo fattore rimosso',
  'Second factor': 'Secondo fattore',
  'There is no such tie, or you may not see it.': 'Il collegamento non esiste, o non puoi vederlo.',
  'Tied to': 'Collegato a',
  'Person untied': 'Persona scollegata',
  'Too many attempts. Try again in {retryAfter} minutes.':
    'Troppi tentativi. Riprova tra {retryAfter} minuti.',
  'That account is tied to somebody else here.':
    'Quell’account qui è collegato a un’altra persona.',
  'The account “{login}” {why}, so it isn’t tied to an outside one by its login or address.':
    'L’account «{login}» {why}, quindi non viene collegato a uno esterno in base al nome utente o all’indirizzo.',
  'is an administrator’s': 'è di un amministratore',
  'has another owner already': 'ha già un altro proprietario',
  '“{login}” can’t be a login, which has up to 100 letters, digits and . _ @ + -':
    '«{login}» non può essere un nome utente, che ha fino a 100 tra lettere, cifre e . _ @ + -',
  'You have no account in Espalier that is tied to this one. Ask an administrator.':
    'Non hai in Espalier un account collegato a questo. Chiedi a un amministratore.',
  'Somebody has the login “{login}” already. If that is you, sign in with your password and connect the accounts under My account.':
    'Qualcuno ha già il nome utente «{login}». Se sei tu, accedi con la password e collega gli account in Il mio account.',
};
