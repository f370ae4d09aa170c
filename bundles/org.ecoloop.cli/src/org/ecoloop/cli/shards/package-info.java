/** Long runs that resume after a kill and are shared out among machines, and their merging. */
package org.ecoloop.cli.shards;
