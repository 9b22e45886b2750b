/** Which screens a campaign or a job is for. */
package io.signfleet.service.targeting;
