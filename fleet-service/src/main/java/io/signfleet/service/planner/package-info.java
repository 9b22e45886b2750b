/** The planner: from campaigns, plans, emergencies and the time to a task for each screen that has to change. */
package io.signfleet.service.planner;
