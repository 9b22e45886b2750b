package io.signfleet.service.job;

/** What a job changes on its screens. */
public enum JobType {
    CONTENT,
    BRIGHTNESS
}
