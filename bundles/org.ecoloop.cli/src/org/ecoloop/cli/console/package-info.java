/** What a running command shows: results, messages, progress and its exit status. */
package org.ecoloop.cli.console;
