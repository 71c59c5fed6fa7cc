export default {
  atRisk: 'a rischio',
  shareLikelyBy: 'Probabile al {share}% entro',
  thePlanSays: 'Il piano dice {day}. La probabilità di rispettarlo è: {chance}.',
  manyRunsNeverLeft:
    'Molte simulazioni non sono mai uscite da un ciclo, quindi potrebbe volerci molto di più.',
  taskStartsByDay: '{task} inizia entro il {day}',
  taskEndsByDay: '{task} finisce entro il {day}',
  whatDrivesTheSpread: 'Da cosa dipende l’incertezza',
  averageMoreWorkingDays: 'In media {days} giorni lavorativi in più, in {passes} giri',
  onAverageDaysMoreWorkingDays: 'In media {days} giorni lavorativi in più',
  simulatedRunsLearning:
    'Da {number} simulazione, basata su {learnt}. | Da {number} simulazioni, basate su {learnt}.',
  fromSimulatedRuns: 'Da {number} simulazione. | Da {number} simulazioni.',
  littleHistorySoLeans: 'Lo storico è scarso, quindi la previsione usa {assumed}.',
  numberFinishedProcesses: '{number} processo concluso | {number} processi conclusi',
  numberFinishedTasks: '{number} attività conclusa | {number} attività concluse',
  designersDurationsSteps:
    'le durate del progettista per {number} passo | le durate del progettista per {number} passi',
  assumedProbabilitiesAtForks:
    'probabilità presunte in {number} diramazione | probabilità presunte in {number} diramazioni',
  theTasksPlannedDurations: 'le durate pianificate delle attività',
  projectsByRisk: 'Progetti per rischio',
  leastLikelyMilestone: 'Milestone meno probabile',
  plannedEndChance: 'Fine pianificata e probabilità',
  by: '50% entro',
  byLabel: '80% entro',
  by2: '95% entro',
  newForecastWay: 'È in arrivo una nuova previsione.',
  noOpenProjects: 'Nessun progetto aperto',
  eachOpenProjectMay: 'Ogni progetto aperto che puoi leggere ha qui la sua previsione.',
  under: 'meno dell’1%',
  over: 'oltre il 99%',
};
