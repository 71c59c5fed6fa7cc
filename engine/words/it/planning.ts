export default {
  'They are assigned to “{task}” as {role} already.':
    'Ha già un’assegnazione su «{task}» come {role}.',
  'Only this person has yet to sign “{task}”. Assign somebody else first, or sign for them.':
    'Solo questa persona deve ancora firmare «{task}». Prima assegna qualcun altro, o firma al suo posto.',
  'There is no such assignment, or you may not see it.':
    'L’assegnazione non esiste, o non puoi vederla.',
  'Give each day one priority': 'Dai a ogni giorno una sola priorità',
  'This project has a baseline called “{name}” already.':
    'Questo progetto ha già una baseline chiamata «{name}».',
  'A project keeps up to {baselinesPerProject} baselines. Remove one first.':
    'Un progetto conserva fino a {baselinesPerProject} baseline. Prima rimuovine una.',
  'Forecasts made: {db}': 'Previsioni fatte: {db}',
  'The project is {status}, so there is nothing to forecast.':
    'Il progetto è nello stato {status}, quindi non c’è nulla da prevedere.',
  'The end {end} leaves no working day from the start {start}.':
    'La fine ({end}) non lascia alcun giorno lavorativo dall’inizio ({start}).',
  'From {start} to {end} is {duration} working days, not {duration2}. Give two of the three.':
    'Dal {start} al {end} i giorni lavorativi sono {duration}, non {duration2}. Indica due valori su tre.',
  '“{task}” holds a process that has begun, so its start stays. Move the other tasks in it instead.':
    '«{task}» contiene un processo già iniziato, quindi il suo inizio resta. Sposta piuttosto le altre attività al suo interno.',
  '“{task}” has begun, and its start is a fact of the process. Change its end instead.':
    '«{task}» è iniziata, e il suo inizio è un fatto del processo. Cambia piuttosto la sua fine.',
  '“{task}” is {status}, and its dates are facts of the process.':
    '«{task}» è {status}, e le sue date sono fatti del processo.',
  'it follows “{draft}”': 'segue «{draft}»',
  'the process can’t get there sooner': 'il processo non può arrivarci prima',
  '“{task}” can’t {edge} before {task2}, because {why}.':
    '«{task}» non può avere {edge} prima del {task2}, perché {why}.',
  'A project has at most {treeTasks} tasks.': 'Un progetto ha al massimo {treeTasks} attività.',
  '“{name}” runs a process, and can’t be part of another process.':
    '«{name}» esegue un processo, e non può far parte di un altro processo.',
  '“{from}” and “{to}”': '«{from}» e «{to}»',
  'A task can’t depend on itself.': 'Un’attività non può dipendere da se stessa.',
  '{both} can’t be linked while one holds the other.':
    '{both} non si possono collegare finché una contiene l’altra.',
  '{both} are linked already. Remove that dependency first.':
    '{both} sono già collegate. Prima rimuovi quella dipendenza.',
  'through {chain}': 'tramite {chain}',
  'That would move the milestone at the {edge} of “{task}” from {was} to {task2}{way}. Move the milestone first, or clear it.':
    'Così la milestone di {edge} di «{task}» si sposterebbe dal {was} al {task2}{way}. Prima sposta la milestone, o toglila.',
  'That would make a cycle: {chain}.': 'Così si creerebbe un ciclo: {chain}.',
  '{between} more tasks': 'altre {between} attività',
  'That can’t be undone, because “{task}” has been changed since.':
    'Non si può annullare, perché nel frattempo «{task}» è stata modificata.',
  'That can’t be undone, because a task in it has been moved, deleted or restored since.':
    'Non si può annullare, perché nel frattempo una delle sue attività è stata spostata, eliminata o ripristinata.',
  'A tree has at most {treeDepth} levels. Put the task higher up.':
    'Un albero ha al massimo {treeDepth} livelli. Metti l’attività più in alto.',
  '“{task}” can’t be put under itself.': '«{task}» non si può mettere sotto se stessa.',
  'The task that “{task}” should come after isn’t under the same parent.':
    'L’attività dopo cui dovrebbe venire «{task}» non è sotto la stessa attività superiore.',
  '“{task}” follows “{open}”, which isn’t done. Finish that first.':
    '«{task}» segue «{open}», che non è completata. Prima completa quella.',
  '“{task}” is part of “{parent}”, which is {status}. Make that active first.':
    '«{task}» fa parte di «{parent}», che è {status}. Prima attiva quella.',
  '“{task}” holds the process “{running}”, which isn’t over. Finish or stop that first.':
    '«{task}» contiene il processo «{running}», che non è concluso. Prima completalo o fermalo.',
  'The company’s calendar changed': 'Il calendario dell’azienda è cambiato',
  'A process’s variables may take up to {limit} in all.':
    'Le variabili di un processo possono occupare in tutto fino a {limit}.',
  'Resume it first.': 'Prima riprendilo.',
  'The project': 'Il progetto',
  '{subject} is {status}.{advice}': '{subject} è nello stato {status}.{advice}',
  'The process {how}': 'Il processo {how}',
  'The process started': 'Il processo è iniziato',
  'The process was suspended': 'Il processo è stato sospeso',
  'The process was resumed': 'Il processo è stato ripreso',
  '{name} is disabled': 'L’account di {name} è disattivato',
  'Nobody has the login, mail address or id {unknown}':
    'Nessuno ha il nome utente, l’indirizzo mail o l’id {unknown}',
  '“{assigneesFrom}” is empty': '«{assigneesFrom}» è vuoto',
  '“{task}” lacks an assignee. {why}': 'A «{task}» manca un assegnatario. {why}',
  '“{key}” in assignees is neither a step of “{outline}” nor a local role.':
    '«{key}» in assignees non è né un passo di «{outline}» né un ruolo locale.',
  'This definition starts when somebody asks for an approval.':
    'Questa definizione si avvia quando qualcuno chiede un’approvazione.',
  'No definition has the key “{key}”. Publish it first.':
    'Nessuna definizione ha la chiave «{key}». Prima pubblicala.',
  'At launch': 'All’avvio',
  'The definition no longer starts in that way.': 'La definizione non si avvia più in quel modo.',
  'The plain project has no steps. Pick another definition.':
    'Il progetto semplice non ha passi. Scegli un’altra definizione.',
  '“{name}” was started': 'Avvio di «{name}»',
  'was completed': 'è stato completato',
  'was withdrawn': 'è stato ritirato',
  'was interrupted': 'è stato interrotto',
  'was cut off': 'è stato troncato',
  '{name} began pass {pass}': '{name} ha iniziato il giro {pass}',
  '{name} began': '{name} è iniziato',
  'The process went back to {name}': 'Il processo è tornato a {name}',
  '{name} fired': '{name} è scattato',
  'The {thrown} was sent': 'Inviato: {thrown}',
  'Nothing caught the {thrown} from {name}': 'Nulla ha ricevuto {thrown} da {name}',
  'The timer {name} has no time that is still to come, so it waits for its variables or a manager':
    'Il timer {name} non ha un orario ancora a venire, quindi attende le sue variabili o un responsabile',
  'A branch ended at {name}, because the others can no longer arrive.':
    'Un ramo è terminato in {name}, perché gli altri non possono più arrivare.',
  'The process isn’t waiting for that.': 'Il processo non lo sta attendendo.',
  '{event} was triggered by hand: {reason}': '{event} è stato fatto scattare a mano: {reason}',
  '{event} was triggered by hand': '{event} è stato fatto scattare a mano',
  '{timer} fired': '{timer} è scattato',
  '{timer} will try again in an hour. {message}': '{timer} riproverà tra un’ora. {message}',
  'Give a prefix': 'Inserisci un prefisso',
  'There is no such type of task. It may have been removed.':
    'Il tipo di attività non esiste. Potrebbe essere stato rimosso.',
  'There is a type called “{type}” already.': 'Esiste già un tipo chiamato «{type}».',
  'Task type removed': 'Tipo di attività rimosso',
  'Task type': 'Tipo di attività',
  'Tasks have this type, perhaps deleted ones. Rename it instead.':
    'Ci sono attività di questo tipo, forse eliminate. Rinominalo piuttosto.',
  'A task that you may not see stands in the way. Ask the project manager.':
    'Lo impedisce un’attività che non puoi vedere. Chiedi al responsabile di progetto.',
  'That would move “{barred}”, which you may not change. Ask the project manager.':
    'Così si sposterebbe «{barred}», che non puoi modificare. Chiedi al responsabile di progetto.',
  '“{top}” is part of a process, and stays where the process has it.':
    '«{top}» fa parte di un processo e resta dove il processo la colloca.',
  'A task becomes {status} only through what it depends on.':
    'Un’attività diventa {status} solo tramite ciò da cui dipende.',
  'Use its step’s buttons.': 'Usa i pulsanti del suo passo.',
  'While it runs, it can be suspended, resumed, or stopped as failed.':
    'Finché è in corso, si può sospendere, riprendere o fermare come fallito.',
  'Only the process changes the status of “{task}”. {advice}':
    'Solo il processo cambia lo stato di «{task}». {advice}',
  'That would stop the process “{barred}”, which you may not. Ask the project manager.':
    'Così si fermerebbe il processo «{barred}», cosa che non puoi fare. Chiedi al responsabile di progetto.',
  'Codes must be unique, and “{code}” is in use, perhaps by a deleted task. Choose another, or leave it empty.':
    'I codici devono essere unici, e «{code}» è in uso, forse da un’attività eliminata. Scegline un altro, o lascialo vuoto.',
  'add “{input}”': 'aggiunta di «{input}»',
  '“{input}” was added': 'Aggiunta di «{input}»',
  'change “{plan}”': 'modifica di «{plan}»',
  'link “{plan}”': 'collegamento di «{plan}»',
  'A dependency was added': 'È stata aggiunta una dipendenza',
  'There is no such dependency, or you may not see it.':
    'La dipendenza non esiste, o non puoi vederla.',
  'unlink “{plan}”': 'scollegamento di «{plan}»',
  'A dependency was removed': 'È stata rimossa una dipendenza',
  'In a project of this size, one command takes up to {most} changes of dates or statuses. Save them in parts.':
    'In un progetto di queste dimensioni, un comando accetta fino a {most} modifiche di date o stati. Salvale in più parti.',
  'an edit of the tree': 'una modifica dell’albero',
  '{number} edits of the tree': '{number} modifiche dell’albero',
  'longer than {nameCharacters} characters': 'più lungo di {nameCharacters} caratteri',
  'Replacing that text would make the name “{name}” {fault}.':
    'Sostituire quel testo renderebbe il nome «{name}» {fault}.',
  '{number} branches': '{number} rami',
  'A copy of {what} was added': 'È stata aggiunta una copia di {what}',
  'copy {what}': 'copia di {what}',
  'There is no such task in this project, or you may not see it.':
    'L’attività non esiste in questo progetto, o non puoi vederla.',
  'Moved under “{parent}”': 'Spostata sotto «{parent}»',
  'The id of “{task}” is in use. Give it a new random one.':
    'L’id di «{task}» è in uso. Dagliene uno nuovo, casuale.',
  'This dependency is a flow of the process, and can’t be removed.':
    'Questa dipendenza è un flusso del processo e non si può rimuovere.',
  'Moved here from the project {code}': 'Spostata qui dal progetto {code}',
  'A whole project can’t be moved. Move its tasks, or copy it.':
    'Un intero progetto non si può spostare. Sposta le sue attività, o copialo.',
  '“{name}” was moved': 'Spostamento di «{name}»',
  'move “{name}”': 'spostamento di «{name}»',
  'Give the new project a name': 'Dai un nome al nuovo progetto',
  'Only those who may assign people on the whole project, and on the tasks under this one, may change that. Ask the area’s manager or an administrator.':
    'Può cambiarlo solo chi può assegnare persone su tutto il progetto e sulle attività sotto questa. Chiedi al responsabile dell’area o a un amministratore.',
  'Stopped passing permissions down': 'Non trasmette più i permessi',
  'Passes permissions down again': 'Trasmette di nuovo i permessi',
  'Passes permissions down': 'Trasmette i permessi',
  'Task access changed': 'Accesso all’attività modificato',
  'Project moved': 'Progetto spostato',
  'Moved to the area “{after}”': 'Spostato nell’area «{after}»',
  'Moved out of its area': 'Tolto dalla sua area',
  'A task is in its project’s area. Move the whole project.':
    'Un’attività sta nell’area del suo progetto. Sposta tutto il progetto.',
  'You have no change to this plan left to undo.':
    'Non ti restano modifiche di questo piano da annullare.',
  'Undo: {label}': 'Annullato: {label}',
  '“{task}” is added and deleted in one command. Leave out both.':
    '«{task}» viene aggiunta ed eliminata nello stesso comando. Ometti entrambe le cose.',
  Restored: 'Ripristinata',
  'delete “{task}”': 'eliminazione di «{task}»',
  '“{task}” was deleted': 'Eliminazione di «{task}»',
  'There is no such deleted task, or you may not see it.':
    'L’attività eliminata non esiste, o non puoi vederla.',
  '“{plan}” was restored': 'Ripristino di «{plan}»',
  'A dependency wasn’t restored. Its other task has left the project.':
    'Una dipendenza non è stata ripristinata. L’altra sua attività ha lasciato il progetto.',
  'A dependency wasn’t restored. {message}': 'Una dipendenza non è stata ripristinata. {message}',
};
