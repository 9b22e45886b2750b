package io.signfleet.service.task;

import java.util.List;

/** What a task changes on its screen. */
public enum TaskType {
    CONTENT,
    BRIGHTNESS,
    POWER,
    /** Happens once, in the order asked, and is no part of the desired state. */
    MAINTENANCE,
    /** Sends nothing. It stands for a screen in a rollout of desired state, and ends as the screen's own task does. */
    STAGE;

    /** The types of which a screen has one current task. */
    public static final List<TaskType> DESIRED = List.of(POWER, CONTENT, BRIGHTNESS);
}
