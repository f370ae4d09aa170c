/** Sirius, its sessions and its diagrams, reached by reflection. */
package org.ecoloop.sirius.bridge;
