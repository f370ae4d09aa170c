package org.ecoloop.analysis;

/**
 * An analysis whose answer can be kept in the model. Its reports offer an {@code
 * Action.KeepScenario}, and its command takes {@code --keep PATH}.
 */
public interface ScenarioMaker extends Analysis {}
