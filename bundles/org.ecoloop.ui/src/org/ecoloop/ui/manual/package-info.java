/** Shows the manual, which is shipped as Markdown, at the page for what the user is doing. */
package org.ecoloop.ui.manual;
