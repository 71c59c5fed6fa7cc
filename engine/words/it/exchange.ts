export default {
  '{problem} Try again in {seconds} seconds.': '{problem} Riprova tra {seconds} secondi.',
  'The account can’t be read. {problem}': 'Impossibile leggere l’account. {problem}',
  'What answers at that address is not Basecamp.':
    'Ciò che risponde a quell’indirizzo non è Basecamp.',
  'A list of the account has more than {basecampListPages} pages.':
    'Un elenco dell’account ha più di {basecampListPages} pagine.',
  'Basecamp answered {status}.': 'Basecamp ha risposto {status}.',
  'Basecamp has asked for a pause.': 'Basecamp ha chiesto una pausa.',
  'Basecamp doesn’t take the token. It may have expired.':
    'Basecamp non accetta il token. Potrebbe essere scaduto.',
  'The Basecamp account is inactive.': 'L’account Basecamp non è attivo.',
  'Basecamp doesn’t have it, or the token may not see it.':
    'Basecamp non lo ha, oppure il token non può vederlo.',
  'Basecamp’s answer is too large.': 'La risposta di Basecamp è troppo grande.',
  'Basecamp’s answer is not JSON.': 'La risposta di Basecamp non è JSON.',
  'A link leads out of the account, and wasn’t followed.':
    'Un link porta fuori dall’account e non è stato seguito.',
  'The import has ended.': 'L’importazione è terminata.',
  'Basecamp sent no project.': 'Basecamp non ha inviato alcun progetto.',
  '{problem} Parts of these are missing': '{problem} Mancano parti di questi',
  'Attached files are left out': 'I file allegati sono omessi',
  '{creator} wrote in Basecamp:': '{creator} ha scritto in Basecamp:',
  'Long posts are cut': 'I post lunghi sono tagliati',
  'Assignments of people who aren’t mapped are left out':
    'Le assegnazioni delle persone non abbinate sono omesse',
  'These tools are left out': 'Questi strumenti sono omessi',
  'To keep the token, give every Espalier process the same ESPALIER_SECRET_KEY.':
    'Per conservare il token, dai a ogni processo di Espalier la stessa ESPALIER_SECRET_KEY.',
  'There is no such import, or you may not see it.':
    'L’importazione non esiste, o non puoi vederla.',
  'Basecamp’s answer is not what its documentation describes.':
    'La risposta di Basecamp non è quella descritta dalla sua documentazione.',
  'It takes more than {most} requests to read.': 'Per leggerlo servono più di {most} richieste.',
  'The token was kept under another ESPALIER_SECRET_KEY.':
    'Il token è stato conservato con un’altra ESPALIER_SECRET_KEY.',
  'Whoever started it has been removed.': 'Chi l’ha avviata è stato rimosso.',
  'It took more than {basecampHours} hours.': 'È durata più di {basecampHours} ore.',
  'Expected the account’s number, or an address that has it':
    'Serve il numero dell’account, o un indirizzo che lo contenga',
  'Expected an access token, with no spaces': 'Serve un token di accesso, senza spazi',
  'Expected an id of Basecamp’s': 'Serve un id di Basecamp',
  'Choose a project': 'Scegli un progetto',
  'Assignments are left out: you may not assign here':
    'Le assegnazioni sono omesse: qui non puoi assegnare',
  'The plan is moved to {start}, because links hold back the task above it':
    'Il piano è spostato al {start}, perché dei collegamenti trattengono l’attività superiore',
  'import “{top}”': 'importazione di «{top}»',
  '“{top}” was imported': 'Importazione di «{top}»',
  'and {more} more': 'e altri {more}',
  'Unnamed task': 'Attività senza nome',
  'Names are cut at {mostInName} characters, and are whole in the description':
    'I nomi sono tagliati a {mostInName} caratteri, e restano interi nella descrizione',
  'Notes are cut at {mostInNotes} characters': 'Le note sono tagliate a {mostInNotes} caratteri',
  '{row} ends on {end}, before it starts on {start}.':
    '{row} finisce il {end}, prima di iniziare il {start}.',
  '{detail} Correct that, and import it again.': '{detail} Correggi e importa di nuovo.',
  'A tree has at most {treeDepth} levels, and {task} is below those.':
    'Un albero ha al massimo {treeDepth} livelli, e {task} sta più in basso.',
  'Links to tasks that aren’t in the file are left out':
    'I collegamenti ad attività che non sono nel file sono omessi',
  'Links between a task and what it holds are left out':
    'I collegamenti tra un’attività e ciò che contiene sono omessi',
  'Of several links between two tasks, the first is kept':
    'Di più collegamenti tra due attività si conserva il primo',
  'The file’s links go round in a circle': 'I collegamenti del file formano un cerchio',
  '{detail} Remove one of them.': '{detail} Rimuovine uno.',
  'Summary tasks are widened to hold their tasks':
    'Le attività di riepilogo sono allargate per contenere le loro attività',
  '{task} takes more than {most} working days.': '{task} dura più di {most} giorni lavorativi.',
  'Milestones take a day here, and hold it against changes elsewhere':
    'Qui le milestone durano un giorno, e lo mantengono a fronte di modifiche altrove',
  'Durations become the whole working days between the file’s dates':
    'Le durate diventano i giorni lavorativi interi tra le date del file',
  'A project has at most {most} tasks. Import it in parts.':
    'Un progetto ha al massimo {most} attività. Importalo in più parti.',
  '{byKey} and {task}': '{byKey} e {task}',
  '{both} have the same id, {key}.': '{both} hanno lo stesso id, {key}.',
  'Some tasks aren’t where their links put them, and move at the next edit':
    'Alcune attività non sono dove le mettono i loro collegamenti, e si sposteranno alla prossima modifica',
  Mon: 'lun',
  Tue: 'mar',
  Wed: 'mer',
  Thu: 'gio',
  Fri: 'ven',
  Sat: 'sab',
  Sun: 'dom',
  'The file works on {week}, and the company on {ourWeek}.':
    'Nel file si lavora {week}, in azienda {ourWeek}.',
  'The file has days off that the company hasn’t: {lacking}.':
    'Il file ha giorni non lavorativi che l’azienda non ha: {lacking}.',
  'The company has days off that the file hasn’t: {extra}.':
    'L’azienda ha giorni non lavorativi che il file non ha: {extra}.',
  'Imported plan': 'Piano importato',
  'Several here have': 'Qui più persone hanno',
  'Nobody here has': 'Qui nessuno ha',
  'Resources with no assignment are left out': 'Le risorse senza assegnazioni sono omesse',
  '{who} the name of these resources, so their assignments are left out':
    '{who} il nome di queste risorse, quindi le loro assegnazioni sono omesse',
  'Line {line} can’t be read: no record {type} says where its name is.':
    'La riga {line} è illeggibile: nessun record {type} dice dove sta il suo nome.',
  'Line {line} has more fields than record {type} names. A value that holds the separator must be in quotation marks.':
    'La riga {line} ha più campi di quanti ne nomini il record {type}. Un valore che contiene il separatore deve stare tra virgolette.',
  Work: 'Lavoro',
  'The file holds no project and no tasks. It may have been cut short.':
    'Il file non contiene né un progetto né attività. Potrebbe essere troncato.',
  'The file is not in the code page {named} that it names. Save it as UTF-8.':
    'Il file non è nella code page {named} che dichiara. Salvalo in UTF-8.',
  'Line {line}: a quotation mark is never closed.':
    'Riga {line}: una virgoletta non viene mai chiusa.',
  'Line {line} has more fields than any record of MPX.':
    'La riga {line} ha più campi di qualsiasi record MPX.',
  'Line {line} begins with {type}, and not with a record’s number and the separator tab that the first line has.':
    'La riga {line} inizia con {type}, e non con il numero di un record e la tabulazione che separa la prima riga.',
  'Line {line} begins with {type}, and not with a record’s number and the separator {separator} that the first line has.':
    'La riga {line} inizia con {type}, e non con il numero di un record e il separatore {separator} della prima riga.',
  'month, day, year': 'mese, giorno, anno',
  'day, month, year': 'giorno, mese, anno',
  'year, month, day': 'anno, mese, giorno',
  'a number': 'un numero',
  'yes or no': 'sì o no',
  'a duration such as 3d, in a language that Espalier reads':
    'una durata come 3d, in una lingua che Espalier sa leggere',
  'Line {line}: {text} can be read two ways, and the file has no record 12 to say whether the day or the month comes first. Write dates as 2027-03-01.':
    'Riga {line}: {text} si può leggere in due modi, e il file non ha un record 12 che dica se viene prima il giorno o il mese. Scrivi le date come 2027-03-01.',
  'a date from 1970 to 2199 with its year, as {order}':
    'una data dal 1970 al 2199 con l’anno, nella forma {order}',
  'a date from 1970 to 2199 with its year': 'una data dal 1970 al 2199 con l’anno',
  'a constraint': 'un vincolo',
  'a list of links such as 3,10FS+1d': 'un elenco di collegamenti come 3,10FS+1d',
  'In MS Project, choose Save As with the type XML, and import that file.':
    'In MS Project scegli Salva con nome e il tipo XML, e importa quel file.',
  'This XML file, of {root}, holds no plan. {how}':
    'Questo file XML, di {root}, non contiene un piano. {how}',
  'This is a binary file such as an .mpp, which Espalier can’t read. {how}':
    'Questo è un file binario, come un .mpp, che Espalier non sa leggere. {how}',
  'The file begins neither with “MPX” and a separator, nor as XML. {how}':
    'Il file non inizia né con «MPX» e un separatore, né come XML. {how}',
  'Line {line}: {value} is not {what}.': 'Riga {line}: {value} non è {what}.',
  'The file has more than {most} records. Import it in parts.':
    'Il file ha più di {most} record. Importalo in più parti.',
  'Costs and rates are left out': 'Costi e tariffe sono omessi',
  'Baselines are left out': 'Le baseline sono omesse',
  'Actual work is left out, and makes no worklogs':
    'Il lavoro effettivo è omesso e non crea registrazioni',
  'Custom fields are left out': 'I campi personalizzati sono omessi',
  'Recurring tasks keep their occurrences, but not the pattern':
    'Le attività ricorrenti mantengono le ricorrenze, ma non lo schema',
  'Deadlines are left out': 'Le scadenze sono omesse',
  'Constraints are left out, except for must start, must finish and start no earlier':
    'I vincoli sono omessi, tranne deve iniziare il, deve finire il e iniziare non prima del',
  'Assignments keep their work, but not their units':
    'Le assegnazioni mantengono il lavoro, ma non le unità',
  'Calendars other than the project’s are left out':
    'I calendari diversi da quello del progetto sono omessi',
  'Notes on resources are left out': 'Le note sulle risorse sono omesse',
  'Extra working days and special hours in the calendar are left out':
    'I giorni lavorativi aggiuntivi e gli orari speciali del calendario sono omessi',
  'The exceptions of the file’s calendar name too many days.':
    'Le eccezioni del calendario del file indicano troppi giorni.',
  'A lag of {name} is over {durationDays} working days.':
    'Un ritardo di {name} supera i {durationDays} giorni lavorativi.',
  'Lags are rounded to whole working days': 'I ritardi sono arrotondati a giorni lavorativi interi',
  'a day of its month': 'un giorno del suo mese',
  'Days off that recur by the week, the month or the weekday are left out':
    'I giorni non lavorativi che ricorrono per settimana, mese o giorno della settimana sono omessi',
  'a date from 1970 to 2199, such as 2027-03-01': 'una data dal 1970 al 2199, come 2027-03-01',
  '{what}, as {name} of this {value} must be': '{what}, come deve essere {name} di questo {value}',
  'The XML is malformed or cut short, at line and column {message}':
    'L’XML è malformato o troncato, a riga e colonna {message}',
  'This Primavera file holds no project.': 'Questo file Primavera non contiene un progetto.',
  'Of a Primavera file, only the outline, dates, progress and links are read':
    'Di un file Primavera si leggono solo struttura, date, avanzamento e collegamenti',
  'Further projects are left out': 'Gli altri progetti sono omessi',
  'The file’s work breakdown goes round in a circle, or is too deep.':
    'La scomposizione del lavoro del file forma un cerchio, o è troppo profonda.',
  'a kind of link': 'un tipo di collegamento',
  'a duration such as PT8H0M0S': 'una durata come PT8H0M0S',
  'a number from 0 to 3': 'un numero da 0 a 3',
  Deadline: 'Scadenza',
  'Inactive tasks become ordinary ones': 'Le attività inattive diventano ordinarie',
  'Hyperlinks are left out': 'I collegamenti ipertestuali sono omessi',
  'Materials and cost resources are left out': 'Le risorse materiali e di costo sono omesse',
  'Western (Windows, Latin-1)': 'Occidentale (Windows, Latin-1)',
  'Western (Mac)': 'Occidentale (Mac)',
  'Western (DOS)': 'Occidentale (DOS)',
  'Western (Latin-9)': 'Occidentale (Latin-9)',
  'Central European (Windows)': 'Europa centrale (Windows)',
  'Central European (Latin-2)': 'Europa centrale (Latin-2)',
  'Cyrillic (Windows)': 'Cirillico (Windows)',
  'Cyrillic (KOI8)': 'Cirillico (KOI8)',
  Greek: 'Greco',
  Turkish: 'Turco',
  Hebrew: 'Ebraico',
  Arabic: 'Arabo',
  Baltic: 'Baltico',
  Japanese: 'Giapponese',
  'Chinese (simplified)': 'Cinese (semplificato)',
  'Chinese (traditional)': 'Cinese (tradizionale)',
  Korean: 'Coreano',
  'Row {row} has a quotation mark that isn’t closed. The file may have been cut off.':
    'La riga {row} ha una virgoletta non chiusa. Il file potrebbe essere troncato.',
  'in the order {value}': 'nell’ordine {value}',
  '“{cell}” isn’t a day from 1970 to 2199{order}. Write it as YYYY-MM-DD.':
    '«{cell}» non è un giorno dal 1970 al 2199{order}. Scrivilo come AAAA-MM-GG.',
  'no day in the file shows which': 'nessun giorno del file chiarisce quale',
  'the file has both orders': 'il file ha entrambi gli ordini',
  '“{cell}” is ambiguous: it can be {both}, and {cause}. Choose the date order.':
    '«{cell}» è ambiguo: può essere {both}, e {cause}. Scegli l’ordine della data.',
  'There is no encoding called “{given}”.': 'Non esiste una codifica chiamata «{given}».',
  'Line {line} isn’t in the encoding {encoding}.':
    'La riga {line} non è nella codifica {encoding}.',
  'Line {line} isn’t UTF-8, and the file doesn’t show which encoding it has.':
    'La riga {line} non è in UTF-8, e dal file non si capisce che codifica abbia.',
  '{cause} Choose the encoding, or save the file as UTF-8.':
    '{cause} Scegli la codifica, o salva il file in UTF-8.',
  '“{cell}” isn’t an effort. Write it as 1:30, 1.5 or 2d 4h.':
    '«{cell}» non è un impegno. Scrivilo come 1:30, 1.5 o 2d 4h.',
  '“{cell}” is ambiguous. Write {whole} or {decimal}.':
    '«{cell}» è ambiguo. Scrivi {whole} o {decimal}.',
  '{what} Save it as xlsx or CSV.': '{what} Salvalo come xlsx o CSV.',
  'The file has no sheet “{wanted}” with anything in it.':
    'Il file non ha un foglio «{wanted}» che contenga qualcosa.',
  'Of the file’s sheets, only “{name}” was read.':
    'Dei fogli del file è stato letto solo «{name}».',
  'This is an old xls file, or one with a password.':
    'Questo è un vecchio file xls, o un file con password.',
  'This is a document or a picture, and no table.':
    'Questo è un documento o un’immagine, non una tabella.',
  'This is HTML, XML or JSON, and no table.': 'Questo è HTML, XML o JSON, non una tabella.',
  'The file isn’t text in that encoding.': 'Il file non è un testo in quella codifica.',
  'The file isn’t UTF-8, and was read as {encoding}. Check its accented letters.':
    'Il file non è in UTF-8, ed è stato letto come {encoding}. Controlla le lettere accentate.',
  'Row {headerRow} is empty, so it can’t be the header.':
    'La riga {headerRow} è vuota, quindi non può essere l’intestazione.',
  'Row {number} is a total, and is left out.': 'La riga {number} è un totale e viene omessa.',
  'There are more cells than the header has. Put text with a {separator} in it between quotation marks, or name this column.':
    'Ci sono più celle che nell’intestazione. Metti tra virgolette il testo che contiene il separatore ({separator}), o dai un nome a questa colonna.',
  'Row {row}, column “{column}”: {message}': 'Riga {row}, colonna «{column}»: {message}',
  'The file has more than {limit} {things}. Split it, or remove some.':
    'Il file ha più di {limit} {things}. Dividilo, o togline una parte.',
  'The file is damaged, or is no xlsx workbook. Save it as xlsx or CSV.':
    'Il file è danneggiato, o non è una cartella di lavoro xlsx. Salvalo come xlsx o CSV.',
  'Unpacked, the file is larger than {most}. Split it.':
    'Una volta estratto, il file supera {most}. Dividilo.',
};
