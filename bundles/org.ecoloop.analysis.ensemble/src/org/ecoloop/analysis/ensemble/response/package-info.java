/** The signs of the responses to a press in stable draws. */
package org.ecoloop.analysis.ensemble.response;
