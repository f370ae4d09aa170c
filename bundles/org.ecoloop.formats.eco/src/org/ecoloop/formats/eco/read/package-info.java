/** Makes a network of statements, and locates each problem. */
package org.ecoloop.formats.eco.read;
