export default {
  diagramCantDrawn: 'The diagram can’t be drawn: {message}',
  zoomOut: 'Zoom out',
  zoomIn: 'Zoom in',
  fit: 'Fit',
  theStarter: 'The starter',
  theStartersManager: 'The starter’s manager',
};
