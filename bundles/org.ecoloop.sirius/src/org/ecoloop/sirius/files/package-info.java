/** Keeps a session and its model files whole and in step. */
package org.ecoloop.sirius.files;
