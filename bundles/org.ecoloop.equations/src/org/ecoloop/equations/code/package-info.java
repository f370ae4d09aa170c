/** Turns the nodes of a graph into JVM bytecode. */
package org.ecoloop.equations.code;
