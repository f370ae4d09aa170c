/** What it costs to assume the wrong scenario, and policies that are robust to it. */
package org.ecoloop.analysis.control.information;
