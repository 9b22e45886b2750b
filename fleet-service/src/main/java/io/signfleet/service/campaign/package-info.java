/** Campaigns: a program, a target, a schedule and a priority. A message is a campaign and its program in one step. */
package io.signfleet.service.campaign;
