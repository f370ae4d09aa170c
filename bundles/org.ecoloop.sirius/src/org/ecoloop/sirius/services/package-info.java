/** What the viewpoint's styles, rules and tools call. */
package org.ecoloop.sirius.services;
