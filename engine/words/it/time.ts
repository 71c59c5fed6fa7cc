export default {
  'Only the diagram’s actions may set “{reserved}”.':
    'Solo le azioni del diagramma possono impostare «{reserved}».',
  'You may not decide on your own request in somebody else’s place.':
    'Non puoi decidere sulla tua richiesta al posto di un’altra persona.',
  'Say in a comment why, or what should change.':
    'Spiega in un commento perché, o cosa dovrebbe cambiare.',
  'Awaiting approval': 'In attesa di approvazione',
  Returned: 'Rinviata',
  Approved: 'Approvata',
  Rejected: 'Respinta',
  Withdrawn: 'Ritirata',
  'Approved, but not applied': 'Approvata, ma non applicata',
  Reopened: 'Riaperta',
  'There is no such approval, or you may not see it.':
    'L’approvazione non esiste, o non puoi vederla.',
  'Approved by {decider}': 'Approvata da {decider}',
  'Only an approved week can be reopened.': 'Si può riaprire solo una settimana approvata.',
  'Only whoever approved a week, or manages its person, may reopen it.':
    'Può riaprire una settimana solo chi l’ha approvata, o il responsabile della persona.',
  'Week reopened': 'Settimana riaperta',
  Week: 'Settimana',
  Reason: 'Motivo',
  'That week has no work. Log some before you submit it.':
    'In quella settimana non c’è lavoro. Registrane prima di inviarla.',
  'Week of {week}: {actor}': 'Settimana del {week}: {actor}',
  'That needs no approval. Make the change yourself.':
    'Non serve un’approvazione. Fai tu la modifica.',
  'That moves no milestone. Make the change yourself.':
    'Così non si sposta alcuna milestone. Fai tu la modifica.',
  'Milestone: {task}': 'Milestone: {task}',
  'That is no raise. Make the change yourself.': 'Non è un aumento. Fai tu la modifica.',
  'Budget: {task}': 'Budget: {task}',
  'That week is submitted': 'Quella settimana è stata inviata',
  'A change of that {kind} awaits approval': 'Una modifica ({kind}) attende l’approvazione',
  '{what} already.': '{what} in precedenza.',
  'Only whoever asked may withdraw it.': 'Può ritirarla solo chi l’ha chiesta.',
  'It is decided already.': 'È già stata decisa.',
  'The request was withdrawn': 'La richiesta è stata ritirata',
  'There is no such project, or you may not see it.': 'Il progetto non esiste, o non puoi vederlo.',
  'Choose who approves.': 'Scegli chi approva.',
  'see the project’s costs': 'vedere i costi del progetto',
  'read the project': 'leggere il progetto',
  'To approve, {unable} must be able to sign in and {what}.':
    'Per approvare, {unable} deve poter accedere e {what}.',
  'A project’s manager may turn approvals on. Then only its approvers and the area’s managers may change them.':
    'Un responsabile del progetto può attivare le approvazioni. Dopo, possono modificarle solo gli approvatori e i responsabili dell’area.',
  'Approvals changed': 'Approvazioni modificate',
  Approvals: 'Approvazioni',
  'In this project, changing the milestone “{now}” needs approval.':
    'In questo progetto, modificare la milestone «{now}» richiede un’approvazione.',
  'In this project, raising the budget of “{task}” needs approval.':
    'In questo progetto, aumentare il budget di «{task}» richiede un’approvazione.',
  'Say why': 'Indica il motivo',
  'was approved': 'è stata approvata',
  'was rejected': 'è stata respinta',
  'was stopped': 'è stata fermata',
  'was approved, but could not be applied': 'è stata approvata, ma non si è potuta applicare',
  'was reopened': 'è stata riaperta',
  'Your week of {week}': 'La tua settimana del {week}',
  'Your change of the {kind} of “{name}”': 'La tua modifica ({kind}) di «{name}»',
  'is approved. Ask its approver to reopen it':
    'è approvata. Chiedi a chi l’ha approvata di riaprirla',
  'awaits approval. It can be changed once it is withdrawn or returned':
    'attende l’approvazione. Si potrà modificare quando sarà ritirata o rinviata',
  'The week of {week} {why}.': 'La settimana del {week} {why}.',
  'In this project, raising a budget needs approval. {advice}':
    'In questo progetto, aumentare un budget richiede un’approvazione. {advice}',
  'Copy without the budgets, and then ask for them.': 'Copia senza i budget, e poi richiedili.',
  'These tasks would bring one with them, so ask an approver to do this.':
    'Queste attività ne porterebbero uno con sé, quindi chiedi a un approvatore di farlo.',
  'A raise on these tasks awaits approval elsewhere. Withdraw that request first.':
    'Un aumento su queste attività attende l’approvazione altrove. Prima ritira quella richiesta.',
  'There is no such cost, or you may not see it.': 'Il costo non esiste, o non puoi vederlo.',
  'work cost': 'costo del lavoro',
  'additional costs': 'costi aggiuntivi',
  Code: 'Codice',
  Task: 'Attività',
  Level: 'Livello',
  Currency: 'Valuta',
  Branch: 'Ramo',
  Own: 'Proprio',
  'Say what it was for': 'Indica la causale',
  'Expected an amount such as "1200.50"': 'Serve un importo come "1200.50"',
  'Moving it there would show you costs that you may not see. Ask the project manager to move it.':
    'Spostarla lì ti mostrerebbe costi che non puoi vedere. Chiedi al responsabile di progetto di spostarla.',
  'You may not plan these hours on “{name}”. Ask its manager.':
    'Non puoi pianificare queste ore su «{name}». Chiedi al suo responsabile.',
  '“{name}” is closed, or that assignment is disabled. Reopen or enable it first.':
    '«{name}» è chiusa, o quell’assegnazione è disattivata. Prima riaprila o attivala.',
  'Only those who plan this person’s work may see their load.':
    'Solo chi pianifica il lavoro di questa persona può vederne il carico.',
  'Expected a period of 1 to {loadDays} days': 'Serve un periodo da 1 a {loadDays} giorni',
  'Give a taskId or a personId': 'Indica un taskId o un personId',
  'A day has 24 hours': 'Un giorno ha 24 ore',
  '{fixed} of that day are in worklogs with notes, issues or classes. Open the day to change them.':
    '{fixed} di quel giorno sono in registrazioni con note, segnalazioni o classi. Apri il giorno per modificarle.',
  'Give the feed’s http or https address, with no password in it.':
    'Indica l’indirizzo http o https del feed, senza password.',
  'The feed is over {fileBytes} MB.': 'Il feed supera i {fileBytes} MB.',
  'What {host} answered is not an Atom feed. Check the address.':
    'La risposta di {host} non è un feed Atom. Controlla l’indirizzo.',
  'Use the output of: git log --date=iso': 'Usa l’output di: git log --date=iso',
  'the date “{text}”, which can’t be read': 'la data «{text}», che è illeggibile',
  'an entry with no date': 'una voce senza data',
  'Line {line} has {fault}. {advice}': 'La riga {line} ha {fault}. {advice}',
  'It is empty. Give the output of git log or svn log.':
    'È vuoto. Fornisci l’output di git log o svn log.',
  'That log has no dates or authors, as with --oneline. {gitAdvice}':
    'Quel log non ha date né autori, come con --oneline. {gitAdvice}',
  'No commit was found. Give the output of git log or svn log, or an Atom feed.':
    'Non è stato trovato alcun commit. Fornisci l’output di git log o svn log, o un feed Atom.',
  '(no author)': '(nessun autore)',
  'The log has more than {commitsPerLog} entries. Shorten it, as with git log --since=1.month':
    'Il log ha più di {commitsPerLog} voci. Accorcialo, per esempio con git log --since=1.month',
  'That makes more than {worklogsPerChange} suggestions. Choose a shorter period.':
    'Così i suggerimenti sono più di {worklogsPerChange}. Scegli un periodo più breve.',
  'That is not an Atom feed': 'Questo non è un feed Atom',
  '{noFeed}, but a web page.': '{noFeed}, ma una pagina web.',
  '{noFeed}, but RSS.': '{noFeed}, ma RSS.',
  'Your counter stopped by itself after {minutes}':
    'Il tuo cronometro si è fermato da solo dopo {minutes}',
  'It isn’t logged yet. {problem}': 'Il tempo non è ancora registrato. {problem}',
  'That is logged. Correct it if need be.': 'Il tempo è registrato. Correggilo se serve.',
  'The period ends before it starts': 'Il periodo finisce prima di iniziare',
  'The period can have {missingTimeDays} days at most':
    'Il periodo può avere al massimo {missingTimeDays} giorni',
  'There is no such timesheet, or you may not see it.':
    'Il foglio ore non esiste, o non puoi vederlo.',
  'There is no such class of work. It may have been removed.':
    'La classe di lavoro non esiste. Potrebbe essere stata rimossa.',
  'There can be {worklogClasses} classes at most.':
    'Le classi possono essere al massimo {worklogClasses}.',
  'There is no such class, or you may not see it.': 'La classe non esiste, o non puoi vederla.',
  'There is a class called “{given}” already.': 'Esiste già una classe chiamata «{given}».',
  'Worklog class removed': 'Classe di lavoro rimossa',
  'Worklog class': 'Classe di lavoro',
  'Worklogs have this class. Give them another, or rename it.':
    'Ci sono registrazioni con questa classe. Dagliene un’altra, o rinominala.',
  'Work can’t be logged on an approval. Choose another task.':
    'Non si può registrare lavoro su un’approvazione. Scegli un’altra attività.',
  'Before the task’s start': 'Prima dell’inizio dell’attività',
  'After the task’s end': 'Dopo la fine dell’attività',
  'On a closed task': 'Su un’attività chiusa',
  'There is no such issue on this task, or you may not see it.':
    'La segnalazione non esiste su questa attività, o non puoi vederla.',
  'Log at least a minute': 'Registra almeno un minuto',
  'At most {worklogsPerChange} worklogs at a time':
    'Al massimo {worklogsPerChange} registrazioni alla volta',
  'Give `day` or `shiftDays`, not both': 'Indica `day` o `shiftDays`, non entrambi',
  'That makes more than {workGroups} groups. Narrow the filter, or group more coarsely.':
    'Così i gruppi sono più di {workGroups}. Restringi il filtro, o raggruppa in modo meno fine.',
  'There is no such worklog, or you may not see it.':
    'La registrazione non esiste, o non puoi vederla.',
  'The work of {day} has the class “{name}”, which is final. A manager can give it another first.':
    'Il lavoro del {day} ha la classe «{name}», che è definitiva. Un responsabile può prima dargliene un’altra.',
  'Work must stay between {firstDay} and {lastDay}.':
    'Il lavoro deve restare tra il {firstDay} e il {lastDay}.',
};
