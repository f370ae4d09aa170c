/** What an analysis is, what it is asked, and which are installed. */
package org.ecoloop.analysis;
