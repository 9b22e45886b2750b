package io.signfleet.service.dispatch;

import io.signfleet.service.screen.Hardware;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import java.util.Map;

/**
 * A screen as it is stored, with what was last recorded of its card.
 *
 * @param rewired whether its hardware was edited since its agent took it
 * @param confirmed its current tasks that are done
 */
record ScreenRow(
        long id,
        long revision,
        String name,
        Hardware hardware,
        boolean rewired,
        CardState state,
        Map<TaskType, Wish> confirmed) {}
