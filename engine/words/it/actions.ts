export default {
  'Its “decision” must name one of {ids}.': 'Il suo «decision» deve indicare uno tra {ids}.',
  'has a table that can’t be used. {message}': 'ha una tabella inutilizzabile. {message}',
  'The decision “{name}” {why}.': 'La decisione «{name}» {why}.',
  'has the unknown hit policy “{policy}”': 'ha il criterio di scelta sconosciuto «{policy}»',
  'has the unknown aggregation “{operator}”': 'ha l’aggregazione sconosciuta «{operator}»',
  'has more than {decisionRules} rules or {cells} cells':
    'ha più di {decisionRules} regole o {cells} celle',
  'has a rule, number {index}, without one cell for each column':
    'ha una regola, la numero {index}, senza una cella per ogni colonna',
  'This is not DMN': 'Questo non è DMN',
  'The file is empty': 'Il file è vuoto',
  '{what}. Send a .dmn file, as modellers export it.':
    '{what}. Invia un file .dmn, come lo esportano i modellatori.',
  'No decision in the file is a decision table.':
    'Nessuna decisione del file è una tabella decisionale.',
  '“{name}” gives values that are not all numbers.':
    '«{name}» dà valori che non sono tutti numeri.',
  'they must agree': 'devono concordare',
  'only one may': 'può farlo una sola',
  'Rules {number} and {number2} of “{table}” both match, and {rule}.':
    'Le regole {number} e {number2} di «{table}» corrispondono entrambe, ma {rule}.',
  '“{cell}”, which isn’t a test such as "gold", < 5 or [1..10]':
    '«{cell}», che non è un test come "oro", < 5 o [1..10]',
  'has no output column.': 'non ha una colonna di output.',
  'has an output column with no name.': 'ha una colonna di output senza nome.',
  'has two output columns of one name.': 'ha due colonne di output con lo stesso nome.',
  'can add up, count or compare only one output column.':
    'può sommare, contare o confrontare una sola colonna di output.',
  'goes by priority, so an output column must list its values, the highest first.':
    'procede per priorità, quindi una colonna di output deve elencare i suoi valori, dal più alto.',
  'has, in {where}, {fault}.': 'ha, in {where}, {fault}.',
  'input {index}': 'input {index}',
  'doesn’t say what input {index} looks at.': 'non dice cosa esamina l’input {index}.',
  'the values of “{name}”': 'valori di «{name}»',
  'the default of “{name}”': 'valore predefinito di «{name}»',
  'rule {index}': 'regola {index}',
  'has {word} in its table, which is a variable. For text, write "{word2}".':
    'ha nella tabella {word}, che è una variabile. Per un testo, scrivi "{word2}".',
  'The table {fault}': 'La tabella {fault}',
  'An input comes to more than {variablesBytes} KB.': 'Un input supera i {variablesBytes} KB.',
  'calls “{url}”. Write a URL such as https://api.example.com/orders.':
    'chiama «{url}». Scrivi un URL come https://api.example.com/orders.',
  'has a password or a secret in the host of its URL. Use its “user” and “password”.':
    'ha una password o un segreto nell’host del suo URL. Usa i suoi «user» e «password».',
  'has the method “{method}”. Use one of {methods}.':
    'ha il metodo «{method}». Usa uno tra {methods}.',
  'has a body, which GET can’t send.': 'ha un corpo, che GET non può inviare.',
  'has both fields and a whole body. Keep one.':
    'ha sia dei campi sia un corpo intero. Tienine uno.',
  'can’t send a header “{name}”.': 'non può inviare un’intestazione «{name}».',
  'There is no such host, or you may not see it.': 'L’host non esiste, o non puoi vederlo.',
  'Allowed host removed': 'Host consentito rimosso',
  'Allowed host': 'Host consentito',
  'The answer of {host} {why}.': 'La risposta di {host} {why}.',
  '{host} answered {status}: {said}': '{host} ha risposto {status}: {said}',
  '{host} answered {status}.': '{host} ha risposto {status}.',
  'is over {httpAnswerBytes} KB': 'supera i {httpAnswerBytes} KB',
  'is nested more than {jsonDepth} deep': 'è annidata per più di {jsonDepth} livelli',
  'is not the JSON that it says it is': 'non è il JSON che dichiara di essere',
  'Only http and https can be called.': 'Si possono chiamare solo http e https.',
  '{host} is not an allowed host. An administrator adds it under Settings.':
    '{host} non è un host consentito. Un amministratore lo aggiunge in Impostazioni.',
  '{host} has a link-local, metadata or reserved address, which is never called.':
    '{host} ha un indirizzo link-local, di metadati o riservato, che non viene mai chiamato.',
  '{host} has a private address. An administrator can allow that under Settings.':
    '{host} ha un indirizzo privato. Un amministratore può consentirlo in Impostazioni.',
  'A secret would go to {host} unencrypted. Use https.':
    'Un segreto andrebbe a {host} in chiaro. Usa https.',
  'Espalier never calls link-local, metadata or reserved addresses':
    'Espalier non chiama mai indirizzi link-local, di metadati o riservati',
  'Expected a host with no path, such as api.example.com, erp.example.com:8443 or *.example.com':
    'Serve un host senza percorso, come api.example.com, erp.example.com:8443 o *.example.com',
  '{host} redirects to another host, which would get a secret.':
    '{host} reindirizza a un altro host, che riceverebbe un segreto.',
  'A value in the path of the URL is “{text}”.': 'Un valore nel percorso dell’URL è «{text}».',
  'A value in the path of the URL is empty.': 'Un valore nel percorso dell’URL è vuoto.',
  '“{input}” doesn’t come to an http or https URL with no password in it.':
    '«{input}» non dà un URL http o https privo di password.',
  'The host of the URL differs from one reading to the next.':
    'L’host dell’URL cambia da una lettura all’altra.',
  'The header {name} would hold a line break or a control character.':
    'L’intestazione {name} conterrebbe un a capo o un carattere di controllo.',
  'Use up to 100 letters, digits and _, with a letter first':
    'Usa fino a 100 tra lettere, cifre e _, iniziando con una lettera',
  'Give at least 4 characters': 'Inserisci almeno 4 caratteri',
  'Name a host that it may be sent to': 'Indica un host a cui può essere inviato',
  'To keep secrets, give every Espalier process the same ESPALIER_SECRET_KEY.':
    'Per conservare segreti, dai a ogni processo di Espalier la stessa ESPALIER_SECRET_KEY.',
  'Secret replaced': 'Segreto sostituito',
  Secret: 'Segreto',
  'Secret added': 'Segreto aggiunto',
  'There is no such secret, or you may not see it.': 'Il segreto non esiste, o non puoi vederlo.',
  'Secret removed': 'Segreto rimosso',
  'The secret {name} {why}': 'Il segreto {name} {why}',
  'is not set. An administrator adds it under Settings.':
    'non è impostato. Un amministratore lo aggiunge in Impostazioni.',
  'may not be sent to {host}.': 'non può essere inviato a {host}.',
  'was set under another ESPALIER_SECRET_KEY. Restore that, or set it again.':
    'è stato impostato con un’altra ESPALIER_SECRET_KEY. Ripristinala, o impostalo di nuovo.',
  'The connection closed with no answer': 'La connessione si è chiusa senza risposta',
  '{host} didn’t answer within {httpSeconds} seconds.':
    '{host} non ha risposto entro {httpSeconds} secondi.',
  'no answer': 'nessuna risposta',
  'There is no trusted connection to {host} ({code}).':
    'Non c’è una connessione fidata con {host} ({code}).',
  '{host} can’t be reached ({code}).': '{host} non è raggiungibile ({code}).',
  '{host} redirects more than {httpRedirects} times.':
    '{host} reindirizza più di {httpRedirects} volte.',
  'sets “{name}”. A variable’s name is letters, digits and _, with a letter first.':
    'imposta «{name}». Il nome di una variabile è fatto di lettere, cifre e _, e inizia con una lettera.',
  'has more than {mailRecipients} recipients.': 'ha più di {mailRecipients} destinatari.',
  'is sent to “{entry}”. Write addresses or logins, with commas between.':
    'viene inviata a «{entry}». Scrivi indirizzi o nomi utente, separati da virgole.',
  'The mail {tooMany}': 'La mail {tooMany}',
  'The mail has no recipient: “{to}” is empty.': 'La mail non ha destinatari: «{to}» è vuoto.',
  'There is no action “{type}”.': 'Non esiste un’azione «{type}».',
  'The action’s expressions take too long to work out.':
    'Le espressioni dell’azione richiedono troppo tempo.',
  'It must be a number from 0 to 100.': 'Deve essere un numero da 0 a 100.',
  'sets the progress to “{percent}”. {advice}': 'imposta l’avanzamento a «{percent}». {advice}',
  'The progress comes to “{text}”. {advice}': 'L’avanzamento risulta «{text}». {advice}',
  'has more than {actionInputs} inputs.': 'ha più di {actionInputs} input.',
  'has an input with no name.': 'ha un input senza nome.',
  'has the input “{name}”, which it doesn’t take.': 'ha l’input «{name}», che non accetta.',
  'has “{name}” twice.': 'ha «{name}» due volte.',
  'has, in its “{name}”, {fault}.': 'ha, nel suo «{name}», {fault}.',
  'needs its “{name}”.': 'richiede il suo «{name}».',
  'has the action “{type}”. Use one of {value}.': 'ha l’azione «{type}». Usa una tra {value}.',
  '“{entry}” is no mail address, and names nobody here.':
    '«{entry}» non è un indirizzo mail e non indica nessuno qui.',
  '{person} has no mail address. Add one under People.':
    '{person} non ha un indirizzo mail. Aggiungine uno in Persone.',
  'an expression of more than {conditionCharacters} characters':
    'un’espressione di più di {conditionCharacters} caratteri',
  '“{feel}”, which can’t be read as FEEL': '«{feel}», che non è leggibile come FEEL',
  "a secret inside an expression; it must stand alone, as {'{'}{'{'} secrets.NAME {'}'}{'}'}":
    "un segreto dentro un’espressione; deve stare da solo, come {'{'}{'{'} secrets.NOME {'}'}{'}'}",
  'more than {markdownCharacters} characters': 'più di {markdownCharacters} caratteri',
  "“{text}” with no {'}'}{'}'} to close it": "«{text}» senza {'}'}{'}'} di chiusura",
  'a secret, which only an HTTP call can send':
    'un segreto, che solo una chiamata HTTP può inviare',
  'sets no variable. Add one.': 'non imposta alcuna variabile. Aggiungine una.',
  '{node} failed: {message}': '{node} non è riuscita: {message}',
  '{node} ran': '{node} è stata eseguita',
  'The process can’t go on after it. {message}': 'Il processo non può proseguire oltre. {message}',
  'An expression takes too long.': 'Un’espressione richiede troppo tempo.',
  'The action broke off. See the server’s log.':
    'L’azione si è interrotta. Vedi il log del server.',
  '{messageHops} projects have moved one another in a row':
    '{messageHops} progetti si sono mossi a vicenda di seguito',
  'the process’s starter is gone': 'chi ha avviato il processo non c’è più',
  '“{throws}” reaches no other project, because {why}':
    '«{throws}» non raggiunge altri progetti, perché {why}',
};
