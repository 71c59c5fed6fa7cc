export default {
  diagramCantDrawn: 'Impossibile disegnare il diagramma: {message}',
  zoomOut: 'Riduci',
  zoomIn: 'Ingrandisci',
  fit: 'Adatta',
  theStarter: 'Chi avvia',
  theStartersManager: 'Il responsabile di chi avvia',
};
