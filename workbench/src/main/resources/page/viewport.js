// Fits a Cytoscape picture into its frame.

const MARGIN = 26;

/** Shows everything, but never magnifies a small picture past `largest`. */
export function fit(cy, largest = 1) {
  cy.fit(MARGIN);
  if (cy.zoom() > largest) {
    cy.zoom(largest);
    cy.center();
  }
}
