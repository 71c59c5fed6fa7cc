export default {
  '{node} calls “{key}”. Until a definition has that key, it is a step for a person.':
    '{node} chiama «{key}». Finché nessuna definizione ha quella chiave, è un passo per una persona.',
  'is a {kind} event, so no flow may lead into it':
    'è un evento di tipo {kind}, quindi nessun flusso può entrarvi',
  'is an end event, so no flow may leave it':
    'è un evento di fine, quindi nessun flusso può uscirne',
  'must be attached to a task or a sub-process':
    'deve essere collegato a un’attività o a un sottoprocesso',
  'is an event sub-process, so no flow may lead into it or out of it':
    'è un sottoprocesso a evento, quindi nessun flusso può entrarvi o uscirne',
  'is an event sub-process, so it needs one start event, with a trigger':
    'è un sottoprocesso a evento, quindi richiede un solo evento di inizio, con un innesco',
  'is an event-based gateway, so each flow must lead to a catching event or a receive task':
    'è un gateway basato su eventi, quindi ogni flusso deve portare a un evento o a un’attività di ricezione',
  '“{model}” has no start event. Add one, with a flow to the first step.':
    '«{model}» non ha un evento di inizio. Aggiungine uno, con un flusso verso il primo passo.',
  '{node} is unreachable: no flow leads to it from the start. Connect it or remove it.':
    '{node} è irraggiungibile: nessun flusso vi arriva dall’inizio. Collega l’elemento o rimuovilo.',
  'the parallel gateway {join} waits for all its incoming flows':
    'il gateway parallelo {join} attende tutti i suoi flussi in entrata',
  'Deadlock: {gateway}, but they can never all be taken. Make it exclusive or inclusive.':
    'Stallo: {gateway}, ma non potranno mai essere percorsi tutti. Rendilo esclusivo o inclusivo.',
  'Deadlock: {gateway}, but a split before it may take only some. Make it inclusive.':
    'Stallo: {gateway}, ma una diramazione precedente può percorrerne solo alcuni. Rendilo inclusivo.',
  'Take care: {gateway}, and a branch can go elsewhere. The steps after it are then skipped. An inclusive gateway would go on.':
    'Attenzione: {gateway}, e un ramo può andare altrove. In tal caso i passi successivi vengono saltati. Un gateway inclusivo proseguirebbe.',
  'This is jPDL 4. Espalier imports jPDL 3 and BPMN 2.0.':
    'Questo è jPDL 4. Espalier importa jPDL 3 e BPMN 2.0.',
  'This is not BPMN 2.0: its root must be <definitions> in the namespace {BPMN}.':
    'Questo non è BPMN 2.0: la sua radice deve essere <definitions> nel namespace {BPMN}.',
  '{label} has {what}.': '{label} ha {what}.',
  'The {bpmn} on line {line}': 'L’elemento {bpmn} alla riga {line}',
  '{where} has no id. Give it one.': '{where} non ha un id. Dagliene uno.',
  '{where} repeats the id “{id}”.': '{where} ripete l’id «{id}».',
  'sub-processes nested more than {subProcessDepth} deep':
    'sottoprocessi annidati per più di {subProcessDepth} livelli',
  'more than {processFlows} flows': 'più di {processFlows} flussi',
  'more than {processElements} elements': 'più di {processElements} elementi',
  'The id of {label} is its key: use up to 200 letters, digits, dots, dashes and underscores.':
    'L’id di {label} è la sua chiave: usa fino a 200 tra lettere, cifre, punti, trattini e trattini bassi.',
  'The diagram is empty. Draw a start event, a task and an end event.':
    'Il diagramma è vuoto. Disegna un evento di inizio, un’attività e un evento di fine.',
  'The file has more than {processesPerFile} processes.':
    'Il file contiene più di {processesPerFile} processi.',
  'The loop back to {target} never waits, so it would spin for ever. Put a step or a timer in it.':
    'Il ciclo che torna a {target} non attende mai, quindi girerebbe all’infinito. Mettici un passo o un timer.',
  'Deadlock: the loop back to {target} feeds only some of the flows that the parallel gateway {starved} waits for. Return to before the fork, or make the gateway inclusive.':
    'Stallo: il ciclo che torna a {target} alimenta solo alcuni dei flussi attesi dal gateway parallelo {starved}. Torna a prima della diramazione, o rendi inclusivo il gateway.',
  '“{model}” has no end, so its projects run until they are stopped.':
    '«{model}» non ha una fine, quindi i suoi progetti proseguono finché non vengono fermati.',
  'More than {elementsWithoutWait} elements in a row lead to {node} with no step or wait among them.':
    'Più di {elementsWithoutWait} elementi di fila portano a {node} senza alcun passo o attesa.',
  'Only a whole variable can be set.': 'Si può impostare solo una variabile intera.',
  'called process': 'processo chiamato',
  'Pick a definition in the designer.': 'Scegli una definizione nel modellatore.',
  'correlation key': 'chiave di correlazione',
  'end date': 'data di fine',
  'The timer repeats as often as it says.': 'Il timer si ripete tante volte quante ne indica.',
  'has the {what} “{text}”, which can’t be carried over. {instead}':
    'ha come {what} «{text}», che non si può trasferire. {instead}',
  'field type': 'tipo di campo',
  '“{label}” takes text.': '«{label}» accetta testo.',
  'field rule': 'regola del campo',
  'default value': 'valore predefinito',
  'It is not in the file: build it in the designer.': 'Non è nel file: crealo nel modellatore.',
  'has a form that can’t be carried over. {fault}':
    'ha un modulo che non si può trasferire. {fault}',
  'output element': 'elemento di output',
  'output collection': 'collezione di output',
  'number of items': 'numero di elementi',
  'completion condition': 'condizione di completamento',
  'has settings that Espalier doesn’t run: {lost}.':
    'ha impostazioni che Espalier non esegue: {lost}.',
  'Pick people when starting a project.': 'Scegli le persone all’avvio di un progetto.',
  'candidate group': 'gruppo candidato',
  'further groups': 'ulteriori gruppi',
  'A step has one role.': 'Un passo ha un solo ruolo.',
  'follow-up date': 'data di sollecito',
  'due date': 'data di scadenza',
  'has no time, so it waits as its name says: {duration}.':
    'non ha un tempo, quindi attende quanto dice il suo nome: {duration}.',
  'has a template, no recipient, or an expression that can’t be read.':
    'ha un modello, nessun destinatario, o un’espressione illeggibile.',
  'calls “{called}”. Pick a definition in the designer.':
    'chiama «{called}». Scegli una definizione nel modellatore.',
  'maps “{outer}” to “{inner}”, which can’t be carried over.':
    'associa «{outer}» a «{inner}», cosa che non si può trasferire.',
  'The process has more than {processFlows} flows.': 'Il processo ha più di {processFlows} flussi.',
  'The jPDL process has no <start-state>. Add one, with a transition to the first node.':
    'Il processo jPDL non ha uno <start-state>. Aggiungine uno, con una transizione verso il primo nodo.',
  'is left out, because no transition leads to it from the start.':
    'viene omesso, perché nessuna transizione vi arriva dall’inizio.',
  'Imported process': 'Processo importato',
  '“{name}” has {handler}, which Espalier doesn’t run.':
    '«{name}» ha {handler}, che Espalier non esegue.',
  'is decided by “{expression}”, which can’t be read, so a person chooses.':
    'è deciso da «{expression}», che è illeggibile, quindi sceglie una persona.',
  'As BPMN, the process has more than {limit} {what}.':
    'Come BPMN, il processo ha più di {limit} {what}.',
  'goes on when its step is done, whatever its signal setting says.':
    'prosegue quando il suo passo è completato, qualunque cosa dica la sua impostazione signal.',
  'has {handler}, which Espalier doesn’t run.': 'ha {handler}, che Espalier non esegue.',
  'Its timers are left out.': 'I suoi timer sono omessi.',
  'is entered at several nodes, or a fork reaches across its border, so its steps stand outside it.{timers}':
    'ha più nodi di ingresso, o una diramazione ne attraversa il bordo, quindi i suoi passi restano all’esterno.{timers}',
  'says “{said}”, which isn’t like duration:2w or estimated:3:30.':
    'dice «{said}», che non è come duration:2w o estimated:3:30.',
  'is assigned by “{text}”, which can’t be carried over.':
    'è assegnato tramite «{text}», che non si può trasferire.',
  'is assigned to “{actor}”, which can’t be read.': 'è assegnato a «{actor}», che è illeggibile.',
  'has the field “{key}”, which is no name for a variable.':
    'ha il campo «{key}», che non è un nome di variabile.',
  'is one step with the role “{role}”. Pick its signers for {others} when starting a project.':
    'è un unico passo con il ruolo «{role}». Scegli i firmatari per {others} all’avvio di un progetto.',
  'has the due date “{text}”, which can’t be read.': 'ha la scadenza «{text}», che è illeggibile.',
  'counts “{text}” by the clock, not in working time.':
    'conta «{text}» in tempo di orologio, non in tempo lavorativo.',
  'leads to “{to}”, and no node has that name': 'porta a «{to}», e nessun nodo ha quel nome',
  'has no “to”': 'non ha un «to»',
  'The transition from “{shape}” on line {line} {fault}.':
    'La transizione da «{shape}» alla riga {line} {fault}.',
  'is no decision, so the condition “{condition}” is left out.':
    'non è una decisione, quindi la condizione «{condition}» viene omessa.',
  'has a timer ({dueDate}) that takes no transition, so it is left out.':
    'ha un timer ({dueDate}) che non percorre alcuna transizione, quindi viene omesso.',
  'the Java class {java}': 'la classe Java {java}',
  'the script “{part}”': 'lo script «{part}»',
  'the action “{names}”': 'l’azione «{names}»',
  'a notice by mail': 'un avviso via mail',
  Gateway: 'Gateway',
  Event: 'Evento',
  'Nobody has the login “{login}”, the default assignee of {node}.':
    'Nessuno ha il nome utente «{login}», assegnatario predefinito di {node}.',
  'There is no local role “{name}”. Until it is created, its steps are assigned as Worker.':
    'Non esiste un ruolo locale «{name}». Finché non viene creato, i suoi passi sono assegnati con il ruolo Esecutore.',
  'The key “{plainProject}” is reserved for plain projects. Give the process another.':
    'La chiave «{plainProject}» è riservata ai progetti semplici. Dai al processo un’altra chiave.',
  'Definition published': 'Definizione pubblicata',
  Definition: 'Definizione',
  'There are {number} problems in all.': 'In tutto i problemi sono {number}.',
  'Nothing was published. {message}{more}': 'Non è stato pubblicato nulla. {message}{more}',
  'There is no such definition, or you may not see it.':
    'La definizione non esiste, o non puoi vederla.',
  'There is no such version, or you may not see it.': 'La versione non esiste, o non puoi vederla.',
  'Several flows from {node} have no condition, so a person chooses.':
    'Più flussi in uscita da {node} non hanno una condizione, quindi sceglie una persona.',
  '{node} is an event-based gateway: it ignores its flows’ conditions.':
    '{node} è un gateway basato su eventi: ignora le condizioni dei suoi flussi.',
  '{node} is a parallel gateway: it ignores its flows’ conditions.':
    '{node} è un gateway parallelo: ignora le condizioni dei suoi flussi.',
  'so somebody has to start it': 'quindi qualcuno deve avviarlo',
  'so only a project manager’s button or the API fires it':
    'quindi scatta solo con il pulsante di un responsabile di progetto o tramite l’API',
  'has no trigger': 'non ha un innesco',
  'is a timer with no time': 'è un timer senza tempo',
  'has no condition that can be read as FEEL': 'non ha una condizione leggibile come FEEL',
  '{label} is {why}, so it becomes a step for a person.':
    '{label} è {why}, quindi diventa un passo per una persona.',
  'a call activity that names no process': 'un’attività di chiamata che non indica alcun processo',
  'compensation activity': 'attività di compensazione',
  'an empty sub-process': 'un sottoprocesso vuoto',
  'a {bpmn} with no action that Espalier runs': 'un {bpmn} senza un’azione che Espalier esegua',
  'The id “{id}” has one of / # ~, which XML doesn’t allow in an id.':
    'L’id «{id}» contiene uno tra / # ~, che XML non ammette in un id.',
  '{label} has the {type} “{notice}”. A name is taken as it stands, never as an expression.':
    '{label} ha come {type} «{notice}». Un nome è preso così com’è, mai come espressione.',
  Decision: 'Decisione',
  'The link {label} needs exactly one catching link of its name in the same process or sub-process.':
    'Il collegamento {label} richiede esattamente un collegamento di ricezione con lo stesso nome, nello stesso processo o sottoprocesso.',
  'The flow {label} must join two elements of the same process or sub-process.':
    'Il flusso {label} deve unire due elementi dello stesso processo o sottoprocesso.',
  'The condition “{text}” can’t be read as FEEL, so a person chooses instead.{text2}':
    'La condizione «{text}» non è leggibile come FEEL, quindi sceglie una persona.{text2}',
  'The condition of “{element}” is over {limit} characters.':
    'La condizione di «{element}» supera i {limit} caratteri.',
  'FEEL has =, and, or and "double quotes".': 'FEEL usa =, and, or e le "virgolette doppie".',
  'Espalier can’t run the {kind} {label}. Replace it or remove it.':
    'Espalier non può eseguire l’elemento {kind} {label}. Sostituiscilo o rimuovilo.',
  'The {what} of {label} is “{text}”, which can’t be read as FEEL.{text2}':
    'Il valore di {what} in {label} è «{text}», che non è leggibile come FEEL.{text2}',
  'number of times': 'numero di volte',
  '{label} names no list and no number, so it runs once.':
    '{label} non indica né un elenco né un numero, quindi viene eseguito una volta.',
  'The completion condition of {label} can’t be read as FEEL, so every item runs.':
    'La condizione di completamento di {label} non è leggibile come FEEL, quindi viene eseguito ogni elemento.',
  'The loop condition of {label} can’t be read as FEEL, so a person chooses whether to repeat it.':
    'La condizione del ciclo di {label} non è leggibile come FEEL, quindi una persona sceglie se ripeterlo.',
  '{label} may run at most “{text}” times. Write a number up to {loopTurns}.':
    '{label} può essere eseguito al massimo «{text}» volte. Scrivi un numero fino a {loopTurns}.',
  'After {node}': 'Dopo {node}',
  'Repeat {node}?': 'Ripetere {node}?',
  Repeat: 'Ripeti',
  'The probability of {label} is “{text}”, which is ignored. Write a percentage, such as 30%.':
    'La probabilità di {label} è «{text}», che viene ignorata. Scrivi una percentuale, come 30%.',
  'The {name} of {label} is “{name2}”. Write {expected}.':
    'Il valore di {name} in {label} è «{name2}». Scrivi {expected}.',
  '{label} has the unknown setting espalier:{name}, which is ignored.':
    '{label} ha l’impostazione sconosciuta espalier:{name}, che viene ignorata.',
  'working days, from 1 to {durationDays}': 'giorni lavorativi, da 1 a {durationDays}',
  'hours, such as 1:30, 1.5 or 90m': 'ore, come 1:30, 1.5 o 90m',
  'all or any': 'all oppure any',
  'a duration such as PT4H or P3D, or a date such as 2027-03-01T09:00':
    'una durata come PT4H o P3D, o una data come 2027-03-01T09:00',
  'a repetition such as R3/PT4H or R/2027-03-01T09:00/P1W, or cron such as 0 9 * * 1':
    'una ripetizione come R3/PT4H o R/2027-03-01T09:00/P1W, o un cron come 0 9 * * 1',
  'The {what} {label} is set to “{value}”. Give it {example}.':
    'Il {what} {label} è impostato a «{value}». Indica {example}.',
  'The {what} of {label} is set to “{value}”. Give it {example}.':
    'Il valore di {what} in {label} è «{value}». Indica {example}.',
  'Plain projects run this definition, so it can’t be retired.':
    'I progetti semplici eseguono questa definizione, quindi non si può ritirare.',
  'Version {version}': 'Versione {version}',
  Retired: 'Ritirata',
  'In use': 'In uso',
  'Approvals run this definition, so it needs an active version.':
    'Le approvazioni eseguono questa definizione, quindi le serve una versione attiva.',
  'Every version of “{key}” is retired, so it can’t be started. Ask a process designer to reactivate one.':
    'Tutte le versioni di «{key}» sono ritirate, quindi non si può avviare. Chiedi a un progettista di processi di riattivarne una.',
  'The file declares the unknown encoding “{declared}”. Save it as UTF-8.':
    'Il file dichiara la codifica sconosciuta «{declared}». Salvalo in UTF-8.',
  'Line {line} is not in the encoding {declared}. Save the file as UTF-8, or name its encoding in the first line, as in <?xml version="1.0" encoding="windows-1252"?>.':
    'La riga {line} non è nella codifica {declared}. Salva il file in UTF-8, oppure indica la codifica nella prima riga, come in <?xml version="1.0" encoding="windows-1252"?>.',
  'The file is not XML: it doesn’t begin with “<”.': 'Il file non è XML: non inizia con «<».',
  'The file is empty.': 'Il file è vuoto.',
  '{what} Send a BPMN 2.0 or jPDL 3 file, as modellers export it.':
    '{what} Invia un file BPMN 2.0 o jPDL 3, come lo esportano i modellatori.',
  'line {line}, column {column}': 'riga {line}, colonna {column}',
  'The XML is malformed at {where}: {reason}': 'L’XML è malformato a {where}: {reason}',
  'The file has a DOCTYPE, which is not allowed. Remove it.':
    'Il file ha un DOCTYPE, che non è ammesso. Rimuovilo.',
  'The XML is nested more than {xmlDepth} levels deep.':
    'L’XML è annidato per più di {xmlDepth} livelli.',
  'The XML has more than {xmlElements} elements.': 'L’XML ha più di {xmlElements} elementi.',
  'The file holds no XML element.': 'Il file non contiene alcun elemento XML.',
  '{person} has saved this draft meanwhile. Look at their changes first.':
    'Nel frattempo {person} ha salvato questa bozza. Prima guarda le sue modifiche.',
  Somebody: 'Qualcuno',
  'You have {draftsPerPerson} drafts, which is the limit. Publish or discard one under Definitions.':
    'Hai {draftsPerPerson} bozze, che è il limite. Pubblicane o scartane una in Definizioni.',
  'There is no such draft, or you may not see it.': 'La bozza non esiste, o non puoi vederla.',
};
