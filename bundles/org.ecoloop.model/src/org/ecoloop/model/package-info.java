/** The stored model, with its names, numbers and limits. Its classes come from ecoloop.ecore. */
package org.ecoloop.model;
