/** The Data page: the series that drive a model, and those that it is fitted to. */
package org.ecoloop.ui.forms.data;
