/** Jobs as operators start and steer them: manual brightness and power, maintenance, and staged rollouts. */
package io.signfleet.service.job;
