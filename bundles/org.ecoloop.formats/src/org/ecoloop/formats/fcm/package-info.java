/** Cognitive maps from Mental Modeler and Loopy. */
package org.ecoloop.formats.fcm;
