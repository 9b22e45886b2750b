/**
 * The task table, which is both the queue and the desired state: each screen has one current task for its content, its
 * brightness and its power, and a newer one supersedes it.
 */
package io.signfleet.service.task;
