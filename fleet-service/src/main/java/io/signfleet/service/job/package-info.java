/**
 * Jobs and their tasks. The task table is both the queue and the desired state: each screen has one current task of
 * each type, and a newer one supersedes it.
 */
package io.signfleet.service.job;
