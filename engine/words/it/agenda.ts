export default {
  'There is no such absence, or you may not see it.': 'L’assenza non esiste, o non puoi vederla.',
  'The last day is before the first.': 'L’ultimo giorno viene prima del primo.',
  'That overlaps the absence from {firstDay} to {lastDay}. Change that one, or choose other days.':
    'Si sovrappone all’assenza dal {firstDay} al {lastDay}. Modifica quella, o scegli altri giorni.',
  'A person can have {absencesPerPerson} present and coming absences. Remove one first.':
    'Una persona può avere {absencesPerPerson} assenze tra in corso e future. Prima rimuovine una.',
  'Nobody can be their own deputy. Choose somebody else.':
    'Nessuno può essere il sostituto di se stesso. Scegli qualcun altro.',
  '{name} has no login, and so can’t press. Choose somebody else.':
    '{name} non ha un nome utente, quindi non può premere. Scegli qualcun altro.',
  'Absence changed': 'Assenza modificata',
  Absence: 'Assenza',
  'Absence removed': 'Assenza rimossa',
  'Absence added': 'Assenza aggiunta',
  'There is no such person, or you may not see it.': 'La persona non esiste, o non puoi vederla.',
  'Another program sends this event’s invitations. Add guests there.':
    'Gli inviti di questo evento li manda un altro programma. Aggiungi lì gli ospiti.',
  'A series has at most {most} exceptions. Change the following ones instead.':
    'Una serie ha al massimo {most} eccezioni. Modifica piuttosto gli eventi successivi.',
  'Only {owner} may change this event.': 'Solo {owner} può modificare questo evento.',
  'This event is a copy from an outside calendar. Change it there.':
    'Questo evento è una copia da un calendario esterno. Modificalo lì.',
  'Say which occurrence is meant.': 'Indica di quale ricorrenza si tratta.',
  'One occurrence can have its own time, title, place and description. Change the rest for the following ones, or for all.':
    'Una singola ricorrenza può avere orario, titolo, luogo e descrizione propri. Il resto si cambia per le successive, o per tutte.',
  'has yet to answer': 'deve ancora rispondere a',
  'may come to': 'forse partecipa a',
  'Only those who are invited answer.': 'Risponde solo chi è invitato.',
  '{reader} in Espalier': '{reader} in Espalier',
  'This is no iCalendar file: it has no line BEGIN:VCALENDAR.':
    'Questo non è un file iCalendar: manca la riga BEGIN:VCALENDAR.',
  'The calendar is damaged or cut off: a line {line} is missing. Export it again.':
    'Il calendario è danneggiato o troncato: manca una riga {line}. Esportalo di nuovo.',
  'Its {what} is no date up to 2199, written as 20270301T090000.':
    'Il suo {what} non è una data fino al 2199, scritta come 20270301T090000.',
  'Its DURATION “{end}” can’t be read.': 'La sua DURATION «{end}» è illeggibile.',
  'It ends before it starts, so its end was left out.':
    'Finisce prima di iniziare, quindi la sua fine è stata omessa.',
  'It lasts more than {eventDays} days.': 'Dura più di {eventDays} giorni.',
  'It has no start.': 'Non ha un inizio.',
  'It repeats so often that only its first {most} times are kept.':
    'Si ripete così spesso che si conservano solo le prime {most} volte.',
  'Its EXRULE, which RFC 5545 has withdrawn, was left out.':
    'La sua EXRULE, ritirata dall’RFC 5545, è stata omessa.',
  'It has more than {eventExceptions} exceptions.': 'Ha più di {eventExceptions} eccezioni.',
  'Its {name} was cut to {most} characters.': 'Il suo {name} è stato tagliato a {most} caratteri.',
  'Its time zone is described in a way that can’t be read.':
    'Il suo fuso orario è descritto in modo illeggibile.',
  'Its line “{line}” can’t be read, and was passed over.':
    'La sua riga «{line}» è illeggibile ed è stata saltata.',
  '(No title)': '(Senza titolo)',
  'The time zone “{name}” is unknown, so {home} stands for it.':
    'Il fuso orario «{name}» è sconosciuto, quindi al suo posto vale {home}.',
  'To-dos and journal entries are no events, and were left out: {others}.':
    'Cose da fare e voci di diario non sono eventi, e sono state omesse: {others}.',
  '{name} was left out. {message}': '{name} è stato omesso. {message}',
  'has more than {eventsPerCalendar} events': 'ha più di {eventsPerCalendar} eventi',
  'takes more than {calendarSeconds} seconds to read':
    'richiede più di {calendarSeconds} secondi per essere letto',
  'And {number} more.': 'E altri {number}.',
  'The calendar {why}. Export a shorter period.':
    'Il calendario {why}. Esporta un periodo più breve.',
  Reminder: 'Promemoria',
  'This file answers or amends an invitation, and holds no events to import.':
    'Questo file risponde a un invito o lo modifica, e non contiene eventi da importare.',
  'No event could be read. {warnings}': 'Non è stato possibile leggere alcun evento. {warnings}',
  'Give start and end both as days, or both as instants.':
    'Indica inizio e fine entrambi come giorni, o entrambi come istanti.',
  'The event ends before it starts.': 'L’evento finisce prima di iniziare.',
  'An event lasts at most {eventDays} days.': 'Un evento dura al massimo {eventDays} giorni.',
  'The event can’t be saved. {message}': 'Impossibile salvare l’evento. {message}',
  Invitation: 'Invito',
  'invited you to': 'ti ha invitato a',
  Changed: 'Modificato',
  Cancelled: 'Annullato',
  'The invitation holds no event that can be read.': 'L’invito non contiene eventi leggibili.',
  'An invitation holds at most {eventsPerMail} events. Import the file instead.':
    'Un invito contiene al massimo {eventsPerMail} eventi. Importa piuttosto il file.',
  'It answers no invitation that went to this address.':
    'Non risponde ad alcun invito mandato a questo indirizzo.',
  'Nobody here has this address, or holds an event that it organises.':
    'Qui nessuno ha questo indirizzo, né un evento da esso organizzato.',
  'The answer to an invitation was recorded.': 'La risposta a un invito è stata registrata.',
  'The agenda was up to date already.': 'L’agenda era già aggiornata.',
  'The event was cancelled.': 'L’evento è stato annullato.',
  'The invitation is in the agenda.': 'L’invito è nell’agenda.',
  '{host} answered {status}. Check the address.':
    '{host} ha risposto {status}. Controlla l’indirizzo.',
  'The calendar is larger than {fileBytes}.': 'Il calendario supera {fileBytes}.',
  'You subscribe to this calendar already.': 'Hai già un’iscrizione a questo calendario.',
  'You can subscribe to {calendarsPerPerson} calendars. End a subscription first.':
    'Puoi iscriverti a {calendarsPerPerson} calendari. Prima annulla un’iscrizione.',
  'There is no such calendar, or you may not see it.':
    'Il calendario non esiste, o non puoi vederlo.',
  'Calendars fetched: {value}. Failed: {value2}': 'Calendari scaricati: {value}. Falliti: {value2}',
  Busy: 'Occupato',
  'There is no such occurrence of this event, or you may not see it.':
    'Quella ricorrenza dell’evento non esiste, o non puoi vederla.',
  'Reminder: {title}': 'Promemoria: {title}',
  'Expected a zone such as Europe/Rome': 'Serve un fuso come Europe/Rome',
  'Expected a day, or an instant with its zone': 'Serve un giorno, o un istante con il suo fuso',
  'Expected a year from 1900 to 2199': 'Serve un anno dal 1900 al 2199',
  'Expected the `occurrence` of an item of the agenda':
    'Serve l’`occurrence` di una voce dell’agenda',
  'Give a title': 'Inserisci un titolo',
  'Expected a mail address': 'Serve un indirizzo mail',
  'Give start and end together': 'Indica insieme inizio e fine',
  'Expected the `next` of the page before': 'Serve il `next` della pagina precedente',
  'Expected an address that begins with https:// or webcal://':
    'Serve un indirizzo che inizi con https:// o webcal://',
  'The period ends before it starts.': 'Il periodo finisce prima di iniziare.',
  'You see the agendas of your colleagues, and of those on your tasks.':
    'Vedi le agende dei tuoi colleghi e di chi è sulle tue attività.',
  'There is no such event, or you may not see it.': 'L’evento non esiste, o non puoi vederlo.',
  'An agenda holds at most {most} events. Remove some first.':
    'Un’agenda contiene al massimo {most} eventi. Prima rimuovine qualcuno.',
  'Its rule can’t follow it to another day. Choose anew how it repeats.':
    'La sua regola non può seguirlo in un altro giorno. Scegli di nuovo come si ripete.',
  'No day from its start to its end fits its rule.':
    'Nessun giorno tra il suo inizio e la sua fine soddisfa la sua regola.',
  'Its rule has “{value}”, which can’t be read.':
    'La sua regola contiene «{value}», che è illeggibile.',
  'Its rule doesn’t say how often it repeats.': 'La sua regola non dice ogni quanto si ripete.',
  'It repeats too often. Once a day is the most.':
    'Si ripete troppo spesso. Il massimo è una volta al giorno.',
  'Its rule can’t be worked out.': 'Impossibile calcolare la sua regola.',
  'It repeats more than {most} times. Give it a last day, or no end.':
    'Si ripete più di {most} volte. Dagli un ultimo giorno, o nessuna fine.',
  '{count} times': '{count} volte',
  'until {shortDays}': 'fino al {shortDays}',
  Monday: 'Lunedì',
  Tuesday: 'Martedì',
  Wednesday: 'Mercoledì',
  Thursday: 'Giovedì',
  Friday: 'Venerdì',
  Saturday: 'Sabato',
  Sunday: 'Domenica',
  'Calendar changed': 'Calendario modificato',
  Calendar: 'Calendario',
  'Settings changed': 'Impostazioni modificate',
  Settings: 'Impostazioni',
  'Codes and effort': 'Codici e impegno',
  'Expected a day as MM-DD': 'Serve un giorno nella forma MM-GG',
  'Expected a currency’s code, such as EUR': 'Serve il codice di una valuta, come EUR',
  'Keep at least one working day': 'Mantieni almeno un giorno lavorativo',
  'Plans must stay between {firstDay} and {lastDay}.':
    'I piani devono restare tra il {firstDay} e il {lastDay}.',
  'Only those who take part may open its points and minutes.':
    'Solo chi partecipa può aprirne i punti e il verbale.',
  'Only the one who called the meeting may remove its minutes.':
    'Solo chi ha indetto la riunione può rimuoverne il verbale.',
  'A meeting has at most {pointsPerMeeting} points.':
    'Una riunione ha al massimo {pointsPerMeeting} punti.',
  'There is no such point, or you may not see it.': 'Il punto non esiste, o non puoi vederlo.',
  'Somebody else has changed this point meanwhile. Compare, and save again.':
    'Nel frattempo qualcun altro ha modificato questo punto. Confronta e salva di nuovo.',
  'This point has become an issue already.': 'Questo punto è già diventato una segnalazione.',
  'Speaker: {speaker}': 'Relatore: {speaker}',
  'Issue #{number}': 'Segnalazione #{number}',
  'There are no minutes yet. Add a point first.':
    'Non c’è ancora un verbale. Prima aggiungi un punto.',
  'Nobody who takes part gets mail. Print the minutes instead.':
    'Nessuno dei partecipanti riceve mail. Stampa piuttosto il verbale.',
  'Minutes: {title}': 'Verbale: {title}',
  'With {names}': 'Con {names}',
  'Sent by {actor}': 'Inviato da {actor}',
  'Open in Espalier': 'Apri in Espalier',
  'There is no such meeting, or you may not see it.': 'La riunione non esiste, o non puoi vederla.',
};
