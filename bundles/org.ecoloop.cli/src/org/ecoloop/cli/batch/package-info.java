/** Many commands in one process, each answered by a line of JSON. */
package org.ecoloop.cli.batch;
