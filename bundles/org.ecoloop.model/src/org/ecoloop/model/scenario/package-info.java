/** A model under scenarios and settings: live for editors, as a snapshot for analyses. */
package org.ecoloop.model.scenario;
