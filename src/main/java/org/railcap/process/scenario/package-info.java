/** The CompareScenarios and PlanUpgrades processes. */
package org.railcap.process.scenario;
