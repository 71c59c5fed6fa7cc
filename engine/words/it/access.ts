export default {
  'Nobody can grant more than they hold, and “{name}” has what you lack here: {lacking}.':
    'Nessuno può concedere più di ciò che ha, e «{name}» ha permessi che qui ti mancano: {lacking}.',
  '“{role}” is a local role. Assign them to a task instead.':
    '«{role}» è un ruolo locale. Assegna piuttosto la persona a un’attività.',
  'Role given': 'Ruolo dato',
  Role: 'Ruolo',
  'Role taken': 'Ruolo tolto',
  'Only a person can hold a role. Give it to each of its people.':
    'Solo una persona può avere un ruolo. Dallo a ciascuna delle sue persone.',
  '{person} holds permissions that you don’t. Ask an administrator.':
    '{person} ha permessi che tu non hai. Chiedi a un amministratore.',
  'They work on tasks that you don’t manage, so only an administrator may change how they sign in or who stands in for them.':
    'Lavora su attività che non gestisci, quindi solo un amministratore può cambiare il suo modo di accedere o il suo sostituto.',
  'That would leave no administrator who can sign in. Appoint another first.':
    'Non resterebbe alcun amministratore in grado di accedere. Prima nominane un altro.',
  'Ask the project manager.': 'Chiedi al responsabile di progetto.',
  'Ask an administrator.': 'Chiedi a un amministratore.',
  'Read tasks': 'Leggere attività',
  'You may not see this task.': 'Non puoi vedere questa attività.',
  'Add tasks': 'Aggiungere attività',
  'You may not add tasks here. {askManager}': 'Qui non puoi aggiungere attività. {askManager}',
  'Change tasks': 'Modificare attività',
  'You may not change this task. {askManager}': 'Non puoi modificare questa attività. {askManager}',
  'Report progress': 'Indicare l’avanzamento',
  'You may not report on this task. Ask the project manager to assign it to you.':
    'Non puoi indicare l’avanzamento di questa attività. Chiedi al responsabile di progetto di assegnartela.',
  'Assign people': 'Assegnare persone',
  'You may not change who works on this task. {askManager}':
    'Non puoi cambiare chi lavora a questa attività. {askManager}',
  'Delete tasks': 'Eliminare attività',
  'You may not delete this task, or some task under it. {askManager}':
    'Non puoi eliminare questa attività, o una di quelle sottostanti. {askManager}',
  'Write in diaries': 'Scrivere nei diari',
  'You may read this diary, but not write in it. {askManager}':
    'Puoi leggere questo diario, ma non scriverci. {askManager}',
  'Read all issues': 'Leggere tutte le segnalazioni',
  'You may not see these issues. {askManager}': 'Non puoi vedere queste segnalazioni. {askManager}',
  'File issues': 'Aprire segnalazioni',
  'You may not file or comment on issues here. {askManager}':
    'Qui non puoi aprire né commentare segnalazioni. {askManager}',
  'Change issues': 'Modificare segnalazioni',
  'You may not change this issue. {askManager}':
    'Non puoi modificare questa segnalazione. {askManager}',
  'Delete issues': 'Eliminare segnalazioni',
  'You may not delete issues here, nor others’ comments. {askManager}':
    'Qui non puoi eliminare segnalazioni, né i commenti altrui. {askManager}',
  'Add and change documents': 'Aggiungere e modificare documenti',
  'You may not add or change documents here. {askManager}':
    'Qui non puoi aggiungere né modificare documenti. {askManager}',
  'Log work': 'Registrare lavoro',
  'You may not log work on this task. Ask the project manager to assign it to you.':
    'Non puoi registrare lavoro su questa attività. Chiedi al responsabile di progetto di assegnartela.',
  'See costs': 'Vedere i costi',
  'You may not see or set costs here, nor give a role that does.':
    'Qui non puoi vedere né impostare costi, né dare un ruolo che lo permetta.',
  'Complete own steps': 'Completare i propri passi',
  'This step is not yours to complete. Ask the project manager to assign it to you.':
    'Non spetta a te completare questo passo. Chiedi al responsabile di progetto di assegnartelo.',
  'Steer processes': 'Guidare processi',
  'Only the project’s managers may steer its process.':
    'Solo i responsabili del progetto possono guidarne il processo.',
  'Start projects': 'Avviare progetti',
  'You may not start projects here. Ask an administrator for the Operational role.':
    'Qui non puoi avviare progetti. Chiedi a un amministratore il ruolo Operativo.',
  'Read definitions': 'Leggere definizioni',
  'You may not see definitions. Ask an administrator for a role that may.':
    'Non puoi vedere le definizioni. Chiedi a un amministratore un ruolo che lo permetta.',
  'Design processes': 'Progettare processi',
  'You may not design processes. Ask an administrator for the Process designer role.':
    'Non puoi progettare processi. Chiedi a un amministratore il ruolo Progettista di processi.',
  'Read contact details': 'Leggere i recapiti',
  'You may not see these contact details. {askAdmin}':
    'Non puoi vedere questi recapiti. {askAdmin}',
  'Manage people': 'Gestire persone',
  'You may not manage people here. {askAdmin}': 'Qui non puoi gestire persone. {askAdmin}',
  'Edit and give roles': 'Modificare e dare ruoli',
  'You may not edit or give roles here. {askAdmin}':
    'Qui non puoi modificare né dare ruoli. {askAdmin}',
  'Link file storages': 'Collegare archivi di file',
  'You may not link this storage’s folders to tasks. {askAdmin}':
    'Non puoi collegare alle attività le cartelle di questo archivio. {askAdmin}',
  'Publish news': 'Pubblicare notizie',
  'You may not publish news here. {askAdmin}': 'Qui non puoi pubblicare notizie. {askAdmin}',
  'Read the audit log': 'Leggere il registro di audit',
  'You may not read the audit log. {askAdmin}': 'Non puoi leggere il registro di audit. {askAdmin}',
  'Change settings': 'Modificare le impostazioni',
  'You may not change the company’s settings. {askAdmin}':
    'Non puoi modificare le impostazioni dell’azienda. {askAdmin}',
  'A {kind} role can’t hold: {unfit}.': 'Un ruolo {kind} non può avere: {unfit}.',
  'A local role must at least let people read their task.':
    'Un ruolo locale deve almeno permettere di leggere la propria attività.',
  'Only a local role carries subscriptions.': 'Solo un ruolo locale porta con sé delle iscrizioni.',
  'There is a role called “{name}” already.': 'Esiste già un ruolo chiamato «{name}».',
  'There is no such role, or you may not see it.': 'Il ruolo non esiste, o non puoi vederlo.',
  'There can be {rolesPerArea} roles. Remove one.':
    'I ruoli possono essere al massimo {rolesPerArea}. Rimuovine uno.',
  'Role created': 'Ruolo creato',
  'Diagrams and programs rely on the name “{was}”.':
    'Diagrammi e programmi fanno affidamento sul nome «{was}».',
  'Role changed': 'Ruolo modificato',
  '“{role}” comes with Espalier, and can’t be removed.':
    '«{role}» è fornito con Espalier e non si può rimuovere.',
  'Role removed': 'Ruolo rimosso',
  'Some assignments have this role, perhaps in the trash. Give them another first.':
    'Alcune assegnazioni hanno questo ruolo, forse nel cestino. Prima dagliene un altro.',
  'Project manager': 'Responsabile di progetto',
  Stakeholder: 'Parte interessata',
  '“{name}” is not a {scope} role. Choose from {names}.':
    '«{name}» non è un ruolo {scope}. Scegli tra {names}.',
  'Only administrators may do this.': 'Solo gli amministratori possono farlo.',
  'There is an area called “{name}” already.': 'Esiste già un’area chiamata «{name}».',
  'Manages its projects, people and roles': 'Ne gestisce progetti, persone e ruoli',
  'There can be {areas} areas. Remove one first.':
    'Le aree possono essere al massimo {areas}. Prima rimuovine una.',
  'Area created': 'Area creata',
  Area: 'Area',
  'There is no such area, or you may not see it.': 'L’area non esiste, o non puoi vederla.',
  'Area changed': 'Area modificata',
  'Area removed': 'Area rimossa',
  'It still has people, storages or projects, perhaps in the trash. Move them to another area first.':
    'Ha ancora persone, archivi o progetti, forse nel cestino. Prima spostali in un’altra area.',
  'Some assignments have the role “{name}”, which doesn’t exist where they would go. Create it there, or change those assignments first.':
    'Alcune assegnazioni hanno il ruolo «{name}», che non esiste dove andrebbero. Crealo lì, o prima modifica quelle assegnazioni.',
  'There is no area with the id {id}.': 'Non esiste un’area con l’id {id}.',
  'Area manager': 'Responsabile di area',
  Worker: 'Esecutore',
  Customer: 'Cliente',
  Operational: 'Operativo',
  Supervisor: 'Supervisore',
  '{name} owns {facts}': '{name} possiede {facts}',
  '{owns}, but owning gives no sight of costs.':
    '{owns}, ma la proprietà non permette di vedere i costi.',
  '{owns}, but owning doesn’t reach the tasks below.':
    '{owns}, ma la proprietà non raggiunge le attività sottostanti.',
  '{name} holds the role “{role}” in {facts}': '{name} ha il ruolo «{role}» per {facts}',
  '{name} holds the system role “{role}”': '{name} ha il ruolo di sistema «{role}»',
  'which doesn’t cover': 'che non copre',
  'which covers only what has no area, and not': 'che copre solo ciò che non ha area, e non',
  '{name} is assigned as “{role}” on {facts}': '{name} ha un’assegnazione come «{role}» su {facts}',
  'that task': 'quell’attività',
  'the assignment is disabled': 'l’assegnazione è disattivata',
  '{blocker} doesn’t pass permissions down': '{blocker} non trasmette i permessi',
  '{assigned}, but {flaws}.': '{assigned}, ma {flaws}.',
  '{assigned}, which passes permissions down.': '{assigned}, che trasmette i permessi.',
  '{person} is assigned as “{role}” on “{task}”':
    '{person} ha un’assegnazione come «{role}» su «{task}»',
  '{assigned}, but that reaches only that task and those below it.':
    '{assigned}, ma questa raggiunge solo quell’attività e le sottostanti.',
  '{name} is an administrator.': '{name} è un amministratore.',
  'No role or assignment gives {name} this here.':
    'Nessun ruolo o assegnazione dà a {name} questo permesso qui.',
  'No role gives {name} this here.': 'Nessun ruolo dà a {name} questo permesso qui.',
  'so they can’t sign in to use any permission.':
    'quindi non può accedere per usare alcun permesso.',
  'The account of {name} is disabled, {effect}': 'L’account di {name} è disattivato, {effect}',
  '{name} has no login, {effect}': '{name} non ha un nome utente, {effect}',
  'this task': 'questa attività',
  'a task above that you may not see': 'un’attività superiore che non puoi vedere',
  'the area “{areas}”': 'l’area «{areas}»',
  'what has no area': 'ciò che non ha area',
  'You may ask about somebody else only where you assign people to the task, or give roles in the area.':
    'Puoi chiedere di un’altra persona solo dove assegni persone all’attività, o dai ruoli nell’area.',
  'Ask about a task or about an area, not both.':
    'Chiedi di un’attività o di un’area, non di entrambe.',
  '{name} is a signer of this step.': '{name} è tra i firmatari di questo passo.',
  '{others} delegated this step to {name}.': '{others} ha delegato questo passo a {name}.',
  '{name} is the deputy of {others}, who is away.': '{name} sostituisce {others}, che è assente.',
  'This step has no signer, and {name} holds its role in the project.':
    'Questo passo non ha firmatari, e {name} ne ha il ruolo nel progetto.',
  '{name} may steer this process, and so complete any of its steps.':
    '{name} può guidare questo processo, e quindi completarne qualsiasi passo.',
  '{name} has signed in this pass, or was signed for, and nobody signs twice.':
    '{name} ha firmato in questo giro, o qualcuno ha firmato al suo posto, e nessuno firma due volte.',
  '{name} is no signer of this step, stands in for none, and may not steer its process.':
    '{name} non è tra i firmatari di questo passo, non ne sostituisce alcuno e non può guidarne il processo.',
  'It waits for {waiting}.': 'Attende {waiting}.',
  'Those who hold its role in the project may take it.':
    'Può prenderlo in carico chi ne ha il ruolo nel progetto.',
  'Nobody may while its process is {status}.':
    'Nessuno può farlo finché il suo processo è nello stato {status}.',
  '{person} may not see this step.': '{person} non può vedere questo passo.',
};
