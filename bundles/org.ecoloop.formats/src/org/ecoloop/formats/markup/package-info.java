/** XML and JSON, read piece by piece into one kind of tree, and character entities. */
package org.ecoloop.formats.markup;
