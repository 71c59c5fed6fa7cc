export default {
  'Variable {name}': 'Variabile {name}',
  'That step is not open.': 'Quel passo non è aperto.',
  'Choose from these outcomes: {offer}.': 'Scegli tra questi esiti: {offer}.',
  '{node} was forced with “{label}”': '{node} è stato forzato con «{label}»',
  'Outcome of {node}': 'Esito di {node}',
  'No token rests at “{empty}”.': 'Nessun token si trova in «{empty}».',
  'A token can’t be put at “{unfit}”. Choose a step, a sub-process, an action, a waiting event or an end.':
    'Non si può mettere un token in «{unfit}». Scegli un passo, un sottoprocesso, un’azione, un evento in attesa o una fine.',
  '{value} comes after another of the targets, so it would run twice.':
    '{value} viene dopo un’altra delle destinazioni, quindi verrebbe eseguito due volte.',
  'from {from}': 'da {from}',
  'The process was moved{source} to {to}': 'Il processo è stato spostato{source} a {to}',
  Position: 'Posizione',
  '{name} from {before} to {after}': '{name} da {before} a {after}',
  Set: 'Impostato',
  'Changed {edits}': 'Modifiche: {edits}',
  'That incident is over.': 'Quell’incidente è concluso.',
  '{graph} was {what}': '{graph} è stato {what}',
  'Incident at': 'Incidente in',
  '{graph}, from {graph2}': '{graph}, da {graph2}',
  'Choose where the process goes on': 'Scegli da dove riparte il processo',
  '{who} waiting for the {type} “{name}”.': '{who} in attesa del {type} «{name}».',
  'The process isn’t': 'Il processo non è',
  'The process waits for “{notice}” under several keys. Give a correlation key.':
    'Il processo attende «{notice}» con più chiavi. Indica una chiave di correlazione.',
  'The {type} “{notice}” arrived': 'È arrivato il {type} «{notice}»',
  'No project was waiting for the message “{notice}”':
    'Nessun progetto attendeva il messaggio «{notice}»',
  'The {type} “{notice}”': 'Il {type} «{notice}»',
  '{what} was refused by a project ({code})': '{what} è stato rifiutato da un progetto ({code})',
  '{what} came, and was not taken. {message}':
    '{what} è arrivato e non è stato accettato. {message}',
  'It starts several definitions: {starts}. Rename it in all but one.':
    'Avvia più definizioni: {starts}. Rinominalo in tutte tranne una.',
  'Several processes wait for it. Give a project, or a key that tells them apart.':
    'Lo attendono più processi. Indica un progetto, o una chiave che li distingua.',
  'The message “{notice}” can have only one receiver. {advice}':
    'Il messaggio «{notice}» può avere un solo destinatario. {advice}',
  'The project isn’t': 'Il progetto non è',
  'No process of yours with that key is': 'Nessun tuo processo con quella chiave è',
  'With no project or key given, nothing is': 'Senza un progetto o una chiave, nulla è',
  '“{after}” would wait for a branch that has no token, because the process is past its fork.':
    '«{after}» attenderebbe un ramo senza token, perché il processo ha già superato la sua diramazione.',
  'It is {status}, so it keeps its version.':
    'È nello stato {status}, quindi mantiene la sua versione.',
  'It doesn’t run version {version} of “{model}”.':
    'Non esegue la versione {version} di «{model}».',
  'It would end at once, but is suspended. Resume it first.':
    'Terminerebbe subito, ma è sospeso. Prima riprendilo.',
  'Migrated from version {version} to version {version2}':
    'Migrato dalla versione {version} alla versione {version2}',
  '“{name}” is running, and its items would run in another order.':
    '«{name}» è in corso, e i suoi elementi verrebbero eseguiti in un altro ordine.',
  'Move its token first.': 'Prima sposta il suo token.',
  'Map it to an element.': 'Abbinalo a un elemento.',
  'The process waits at “{old}”, which has no place in the new version. {advice}':
    'Il processo attende in «{old}», che non ha un posto nella nuova versione. {advice}',
  'A second token waits to enter “{old}”, which no longer holds the first.':
    'Un secondo token attende di entrare in «{old}», che non contiene più il primo.',
  'The branch that ended with “{old}” waits at a gateway, and has no way on in the new version.':
    'Il ramo terminato con «{old}» attende a un gateway, e nella nuova versione non ha modo di proseguire.',
  'Version {version} has no step, event or action with the id “{unknown}”.':
    'La versione {version} non ha un passo, evento o azione con l’id «{unknown}».',
  '{stray} is no process of yours that still runs version {version}.':
    '{stray} non è un tuo processo che esegua ancora la versione {version}.',
  'No project of yours runs version {version}.':
    'Nessun tuo progetto esegue la versione {version}.',
  'Up to {migratedTogether} projects can be migrated together, and there are {number}. Choose some.':
    'Si possono migrare insieme fino a {migratedTogether} progetti, e sono {number}. Scegline alcuni.',
  'Migration started': 'Migrazione avviata',
  Migration: 'Migrazione',
  'Processes to migrate': 'Processi da migrare',
  'There is no such migration, or you may not see it.':
    'La migrazione non esiste, o non puoi vederla.',
  'This process was stored by a newer release of Espalier.':
    'Questo processo è stato memorizzato da una versione più recente di Espalier.',
  Done: 'Fatto',
  'Option {index}': 'Opzione {index}',
  'which leads back to it': 'che vi riconduce',
  'more than {subProcessDepth} calls deep': 'a più di {subProcessDepth} chiamate di profondità',
  '{original} calls “{model}”, {why}. Draw a loop instead.':
    '{original} chiama «{model}», {why}. Disegna piuttosto un ciclo.',
  'With its calls and items, the process would have more than {limit} elements.':
    'Con le sue chiamate e ripetizioni, il processo avrebbe più di {limit} elementi.',
  'The process would go round and round without waiting for anybody, so nothing was changed. Check the variables that its conditions read.':
    'Il processo girerebbe in tondo senza attendere nessuno, quindi non è stato modificato nulla. Controlla le variabili lette dalle sue condizioni.',
  '{name} (the conditions look for “{examples}”)': '{name} (le condizioni cercano «{examples}»)',
  'No condition holds at {graph}, and it has no default flow, so nothing was changed. Check the value of {described}.':
    'In {graph} nessuna condizione è vera e non c’è un flusso predefinito, quindi non è stato modificato nulla. Controlla il valore di {described}.',
  'No condition holds at {graph}, and it has no default flow, so nothing was changed.':
    'In {graph} nessuna condizione è vera e non c’è un flusso predefinito, quindi non è stato modificato nulla.',
  Terminate: 'Terminazione',
  'Parallel gateway': 'Gateway parallelo',
  'Inclusive gateway': 'Gateway inclusivo',
  'The {type} action': 'L’azione {type}',
  Escalation: 'Escalation',
  'When {value}': 'Quando {value}',
  'Timer {value}': 'Timer {value}',
  'End after {last}': 'Fine dopo {last}',
  'A condition at {where} takes too long, so nothing was changed. Ask a designer to simplify it.':
    'Una condizione in {where} richiede troppo tempo, quindi non è stato modificato nulla. Chiedi a un progettista di semplificarla.',
  '{node} may run only {repeatsUpTo} times, so it can’t be repeated.':
    '{node} può essere eseguito solo {repeatsUpTo} volte, quindi non si può ripetere.',
  '{activity} needs a list or a whole number, and “{items}” is neither, so nothing was changed.':
    '{activity} richiede un elenco o un numero intero, e «{items}» non è né l’uno né l’altro, quindi non è stato modificato nulla.',
  '{activity} may have up to {multiInstanceItems} items, and would have {count}.':
    '{activity} può avere fino a {multiInstanceItems} elementi, e ne avrebbe {count}.',
  'The parallel gateway {graph} would wait for a branch that has no token. Move all its branches together.':
    'Il gateway parallelo {graph} attenderebbe un ramo senza token. Sposta insieme tutti i suoi rami.',
  'That signature is there already. The step waits for the others.':
    'Quella firma c’è già. Il passo attende gli altri.',
  'That person is not one of this step’s signers.':
    'Quella persona non è tra i firmatari di questo passo.',
  'Choose one or more of these outcomes: {offer}.': 'Scegli uno o più di questi esiti: {offer}.',
  'Choose one of these outcomes: {offer}.': 'Scegli uno di questi esiti: {offer}.',
  '{actor} pressed “{label}” as deputy for {absent}':
    '{actor} ha premuto «{label}» in sostituzione di {absent}',
  '“{label}” on “{task}”': '«{label}» in «{task}»',
  'Claimed by {to}': 'Preso in carico da {to}',
  'Given back by {from}': 'Restituito da {from}',
  'Pass {pass} delegated by {from} to {to}': 'Giro {pass} delegato da {from} a {to}',
  'Pass {pass} is back with {to}, from {from}': 'Il giro {pass} è tornato a {to}, da {from}',
  'Reassigned from {from} to {to}': 'Riassegnato da {from} a {to}',
  'Assigned to {to}': 'Assegnato a {to}',
  'The step has several signers. Say whose place it is.':
    'Il passo ha più firmatari. Indica di chi è il posto.',
  '{step} has signed this pass already.': '{step} ha già firmato in questo giro.',
  '{name} signs this step already. Choose somebody else.':
    '{name} firma già questo passo. Scegli qualcun altro.',
  'You have': 'Hai',
  '{step} has': '{step} ha',
  '{who} “{task}” already.': '{who} già «{task}».',
  'Only those who hold this step’s role on the project may claim it.':
    'Può prendere in carico questo passo solo chi ne ha il ruolo nel progetto.',
  'This step is not yours to give back.': 'Non spetta a te restituire questo passo.',
  'Only a step that you claimed, and sign alone, can be given back. Delegate it, or ask the project manager to reassign it.':
    'Si può restituire solo un passo che hai preso in carico e di cui sei l’unico firmatario. Delegalo, o chiedi al responsabile di progetto di riassegnarlo.',
  'Only a step’s signer, or the project’s manager, may delegate it.':
    'Può delegare un passo solo un suo firmatario, o il responsabile del progetto.',
  'Nobody is assigned to this step. Assign it instead.':
    'A questo passo non è assegnato nessuno. Assegnalo piuttosto.',
  'Only the signer, the delegate or the project’s manager may end a delegation.':
    'Una delega possono terminarla solo il firmatario, il delegato o il responsabile del progetto.',
  'There is no such delegation for you to end.':
    'Non c’è una simile delega che tu possa terminare.',
  'Several signers have delegated. Say which.': 'Più firmatari hanno delegato. Indica quale.',
  '“{task}” is no longer open in this pass: it was {endedAs}.':
    '«{task}» non è più aperto in questo giro: è stato {endedAs}.',
};
