/** The planner: from campaigns and the time to a task for each screen whose content has to change. */
package io.signfleet.service.plan;
