export default {
  '{whose} may send {most} requests a minute. Try again in {retryAfter} seconds.':
    '{whose} può inviare {most} richieste al minuto. Riprova tra {retryAfter} secondi.',
  'One address': 'Un indirizzo',
  'One person': 'Una persona',
  'Espalier can’t write to the folder for backups ({code}).':
    'Espalier non può scrivere nella cartella dei backup ({code}).',
  'The folder for backups is in the storage “{name}”, where people could read it.':
    'La cartella dei backup è nell’archivio «{name}», dove altri potrebbero leggerla.',
  'The backup lacks files that are missing or damaged: {number}. Older backups may have them, so none was removed.':
    'Al backup mancano file assenti o danneggiati: {number}. I backup precedenti potrebbero averli, perciò nessuno è stato rimosso.',
  'Set a folder for backups on the System page first.':
    'Prima imposta una cartella per i backup nella pagina Sistema.',
  'Wrote the backup {name} ({bytes})': 'Scritto il backup {name} ({bytes})',
  'Give a full path, such as /var/backups/espalier':
    'Indica un percorso completo, come /var/backups/espalier',
  'Backups changed': 'Backup modificati',
  Backups: 'Backup',
  Backup: 'Backup',
  'The backup couldn’t be written ({code}). Check its folder, and the free space.':
    'Impossibile scrivere il backup ({code}). Controlla la sua cartella e lo spazio libero.',
  'Writes the database and the files to the folder that the System page names':
    'Scrive il database e i file nella cartella indicata nella pagina Sistema',
  'Espalier isn’t running, so no timer fires and no project changes.':
    'Espalier non è in esecuzione, perciò nessun timer scatta e nessun progetto cambia.',
  'Temporal and a worker answer.': 'Temporal e un worker rispondono.',
  'Temporal or every worker is down, so no project can change. See the log.':
    'Temporal o tutti i worker sono fermi, perciò nessun progetto può cambiare. Guarda il log.',
  'What is due is made up at the next start.':
    'Ciò che è scaduto viene recuperato al prossimo avvio.',
  'Upkeep hasn’t run for over five minutes.':
    'La manutenzione non viene eseguita da più di cinque minuti.',
  'Projects whose timer is over five minutes late: {lateTimers}.':
    'Progetti con un timer in ritardo di oltre cinque minuti: {lateTimers}.',
  'Upkeep runs, and no timer is late.':
    'La manutenzione è in funzione e nessun timer è in ritardo.',
  'No job failed at its last run.': 'Nessun job è fallito all’ultima esecuzione.',
  'These failed at their last run: {names}': 'Questi sono falliti all’ultima esecuzione: {names}',
  'ESPALIER_PUBLIC_URL isn’t set, so mail has no links.':
    'ESPALIER_PUBLIC_URL non è impostata, perciò le mail non hanno link.',
  'ESPALIER_PUBLIC_URL says HTTPS, but ESPALIER_BEHIND_PROXY isn’t 1.':
    'ESPALIER_PUBLIC_URL indica HTTPS, ma ESPALIER_BEHIND_PROXY non è 1.',
  'Only this machine can open Espalier.': 'Solo questa macchina può aprire Espalier.',
  'People open Espalier at {url}': 'Le persone aprono Espalier all’indirizzo {url}',
  'Passwords cross the network unencrypted. Put an HTTPS proxy in front.':
    'Le password viaggiano in rete senza cifratura. Metti davanti un proxy HTTPS.',
  'A mail server is set.': 'È impostato un server di posta.',
  'No mail server is set, so mail is kept and not sent.':
    'Nessun server di posta è impostato, perciò le mail sono trattenute e non inviate.',
  'No backup is scheduled. Set a folder on the System page.':
    'Nessun backup è pianificato. Imposta una cartella nella pagina Sistema.',
  'The backup job is paused.': 'Il job di backup è sospeso.',
  'Backups are scheduled, and there is one.': 'I backup sono pianificati, e ne esiste uno.',
  'The folder holds no backup yet.': 'La cartella non contiene ancora alcun backup.',
  Database: 'Database',
  'PostgreSQL {db} answers.': 'PostgreSQL {db} risponde.',
  Workflows: 'Workflow',
  Timers: 'Timer',
  'Scheduled jobs': 'Job pianificati',
  Files: 'File',
  'Secret key': 'Chiave segreta',
  'The project’s rows can’t be read as a project. Only a backup can bring it back.':
    'Le righe del progetto non si leggono come un progetto. Solo un backup può recuperarlo.',
  '“{top}” and its process disagree about whether it runs.':
    '«{top}» e il suo processo non concordano sul fatto che sia in corso.',
  'The engine doesn’t wait where the process of “{top}” says that it does.':
    'Il motore non attende dove dice il processo di «{top}».',
  'The step “{node}” has no task.': 'Il passo «{node}» non ha un’attività.',
  'The status or pass of “{task}” isn’t the one that its process has.':
    'Lo stato o il giro di «{task}» non è quello del suo processo.',
  '“{plan}” has an open pass that its process has ended.':
    '«{plan}» ha un giro aperto che il suo processo ha concluso.',
  '“{plan}” is active, but has no open pass to complete.':
    '«{plan}» è attiva, ma non ha un giro aperto da completare.',
  'Nothing will run the action “{graph}”.': 'Nulla eseguirà l’azione «{graph}».',
  '“{top}” wouldn’t hear the messages that it waits for.':
    '«{top}» non riceverebbe i messaggi che attende.',
  '“{name}” has lost its place in the tree.': '«{name}» ha perso il suo posto nell’albero.',
  'The project wouldn’t wake for its next timer on time.':
    'Il progetto non si riattiverebbe in tempo per il prossimo timer.',
  'ESPALIER_FILES_DIR isn’t set, so no file can be kept or read.':
    'ESPALIER_FILES_DIR non è impostata, perciò nessun file può essere conservato o letto.',
  'Espalier can’t write to the folder for files ({code}).':
    'Espalier non può scrivere nella cartella dei file ({code}).',
  'Copy them back from a backup. The first belongs at {hash}':
    'Ricopiali da un backup. Il primo va in {hash}',
  'Files that are missing or cut short: {number}. {advice}':
    'File mancanti o troncati: {number}. {advice}',
  'The disk for files has only {bavail} left.': 'Sul disco dei file restano solo {bavail}.',
  'Every file is there, and there is room for more.':
    'Ci sono tutti i file, e c’è spazio per altri.',
  'The project was repaired': 'Il progetto è stato riparato',
  'The project can’t be repaired, so nothing was changed. {text}':
    'Il progetto non può essere riparato, perciò nulla è cambiato. {text}',
  'Project repaired': 'Progetto riparato',
  Fault: 'Difetto',
  'Put back the earlier secret.key or ESPALIER_SECRET_KEY, or set these again:':
    'Rimetti la precedente secret.key o ESPALIER_SECRET_KEY, oppure reimposta questi:',
  'The key doesn’t open all that is stored. {advice} {shut}':
    'La chiave non apre tutto ciò che è conservato. {advice} {shut}',
  'The key opens all that is stored.': 'La chiave apre tutto ciò che è conservato.',
  'No secret or second factor can be set until ESPALIER_SECRET_KEY is.':
    'Senza ESPALIER_SECRET_KEY non si può impostare alcun segreto né secondo fattore.',
};
